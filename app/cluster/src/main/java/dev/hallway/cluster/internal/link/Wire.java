package dev.hallway.cluster.internal.link;

import dev.hallway.cluster.internal.base.Words;
import dev.hallway.cluster.model.UnavailableException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.time.Duration;
import org.apache.ratis.thirdparty.io.grpc.MethodDescriptor;
import org.apache.ratis.thirdparty.io.grpc.Status;

/**
 * The one gRPC method: a request of bytes, answered by a stream of frames. An empty frame says that the node is still at
 * work, so silence means that it is gone.
 */
public final class Wire {
    /** Above the longest body that a server can be told to take. */
    public static final int LONGEST_MESSAGE = (1 << 30) + (1 << 20);

    static final String SERVICE = "hallway.Node";
    static final int LONGEST_FRAME = 1 << 16;
    static final Duration SIGN_OF_LIFE = Duration.ofMillis(500);
    static final Duration LONGEST_SILENCE = Duration.ofSeconds(3);

    static final MethodDescriptor<byte[], byte[]> CALL = MethodDescriptor.newBuilder(new Bytes(), new Bytes())
            .setType(MethodDescriptor.MethodType.SERVER_STREAMING)
            .setFullMethodName(MethodDescriptor.generateFullMethodName(SERVICE, "call"))
            .build();

    /** It travels in a header. */
    private static final int LONGEST_CAUSE = 1_000;

    private Wire() {}

    static Status status(Throwable failure) {
        Status status = failure instanceof NotBegunException
                ? Status.FAILED_PRECONDITION
                : failure instanceof IllegalArgumentException ? Status.INVALID_ARGUMENT : Status.ABORTED;
        String cause = Words.of(failure);
        return status.withDescription(cause.substring(0, Math.min(cause.length(), LONGEST_CAUSE)));
    }

    /** Throws what a call has failed with, if it has. */
    static void check(Status status, String address) throws IOException {
        String cause = String.valueOf(status.getDescription());
        switch (status.getCode()) {
            case OK -> {}
            case FAILED_PRECONDITION -> throw new NotBegunException(cause);
            case INVALID_ARGUMENT -> throw new IllegalArgumentException(cause);
            case ABORTED -> throw new UnavailableException(cause);
            default -> {
                Throwable root = status.getCause();
                String broken = "no connection to " + address + ": " + plain(root == null ? cause : Words.of(root));
                throw root instanceof ConnectException
                        ? new NotBegunException(broken)
                        : new UnavailableException(broken);
            }
        }
    }

    /** Rewords what Netty says of the two commonest mistakes. */
    private static String plain(String cause) {
        if (cause.contains("Connection refused")) {
            return "nothing listens there";
        }
        return cause.contains("was not SETTINGS")
                ? "what answers there is no node; nodes listen at their addresses in --peers, and not at --port"
                : cause;
    }

    private static final class Bytes implements MethodDescriptor.Marshaller<byte[]> {
        @Override
        public InputStream stream(byte[] value) {
            return new ByteArrayInputStream(value);
        }

        @Override
        public byte[] parse(InputStream stream) {
            try {
                return stream.readAllBytes();
            } catch (IOException broken) {
                throw new UncheckedIOException(broken);
            }
        }
    }
}
