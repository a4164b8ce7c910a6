package dev.hallway.service.internal.model;

import dev.hallway.service.internal.http.Exchange;
import dev.hallway.service.internal.http.Problem;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The models of a server or of its cluster. A call throws a 404 if there is no such model, and a 503 if it cannot serve. */
public interface Models extends Closeable {
    Pattern NAME = Pattern.compile("[a-z0-9_-]{1,64}");
    String NAME_RULE = "a model's name has 1 to 64 lower-case letters, digits, - or _";

    /** A model in the list. Its {@code seq} is negative if that is not known, and the error is why it cannot serve. */
    record Summary(String name, long seq, @Nullable String error) {}

    void serve(ModelRoute route, Exchange exchange) throws IOException;

    /** Makes a model unless it exists, and tells whether it did. */
    boolean create(String name);

    long seq(String name);

    /** Returns all models in the order of their names. */
    List<Summary> list();

    /** Returns those whose pipelines run in this process. */
    List<Served> open();

    int size();

    long failed();

    /** Returns why no model could serve, or the empty string. */
    default String trouble() {
        return "";
    }

    /** Is called before the metrics are read. */
    default void refreshMetrics() {}

    void endStreams();

    static Problem missing(String name) {
        return new Problem(
                404, NAME.matcher(name).matches() ? "there is no model " + name + "; PUT makes one" : NAME_RULE);
    }

    static Problem unavailable(String name, @Nullable String cause) {
        return new Problem(503, "the model " + name + " cannot serve: " + cause);
    }

    static Problem tooMany(int most) {
        return new Problem(429, "the server has its limit of " + most + " models");
    }

    /** Returns a failure as a sentence. Some have only a path for a message. */
    static String words(Throwable failure) {
        boolean isWorded = failure.getMessage() != null
                && !(failure instanceof FileSystemException file && file.getReason() == null);
        return isWorded ? String.valueOf(failure.getMessage()) : failure.toString();
    }
}
