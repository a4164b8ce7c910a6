package dev.hallway.service.internal.http;

import dev.hallway.json.Json;
import java.util.Map;
import org.eclipse.jetty.http.HttpStatus;

/** Ends a request with an error status and its cause, as {@code application/problem+json}. */
public final class Problem extends RuntimeException {
    public static final String TYPE = "application/problem+json";

    private static final long serialVersionUID = 1L;

    private final int status;

    /** The detail is a sentence for the client's author, and holds no token. */
    public Problem(int status, String detail) {
        super(detail, null, false, false);
        this.status = status;
    }

    static Problem stopping() {
        return new Problem(503, "the server is stopping");
    }

    public int status() {
        return status;
    }

    /** Returns the headers that the status calls for. */
    Map<String, String> headers() {
        return switch (status) {
            case 401 -> Map.of("WWW-Authenticate", "Bearer");
            case 429, 503 -> Map.of("Retry-After", "1");
            default -> Map.of();
        };
    }

    String json() {
        return new Json()
                .key("title")
                .string(HttpStatus.getMessage(status))
                .key("status")
                .number(status)
                .key("detail")
                .string(getMessage())
                .end();
    }
}
