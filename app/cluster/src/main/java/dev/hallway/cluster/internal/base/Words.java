package dev.hallway.cluster.internal.base;

import java.nio.file.FileSystemException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** Failures as sentences. */
public final class Words {
    private Words() {}

    public static String of(Throwable failure) {
        Throwable cause = failure;
        while ((cause instanceof CompletionException || cause instanceof ExecutionException)
                && cause.getCause() != null) {
            cause = cause.getCause();
        }
        boolean isWorded =
                cause.getMessage() != null && !(cause instanceof FileSystemException file && file.getReason() == null);
        return isWorded ? String.valueOf(cause.getMessage()) : cause.toString();
    }
}
