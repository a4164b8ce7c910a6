package dev.hallway.service.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EndPoint;
import org.jspecify.annotations.Nullable;

/** An exchange with a client of this server. */
final class HttpExchange implements Exchange {
    /** So much of a body counts under no quota, so that large uploads elsewhere never hold up a booking. */
    private static final int SMALL_BODY = 1 << 16;

    private static final int SMALL_RESPONSE = 1 << 14;

    private final Context context;
    private final HttpServletResponse response;
    private final int longestBody;
    private final Quota bodyBytes;
    private long heldBytes;
    private Quota.@Nullable Share place;
    private boolean mayWrite;

    HttpExchange(Context context, int longestBody, Quota bodyBytes) {
        this.context = context;
        this.response = context.res();
        this.longestBody = longestBody;
        this.bodyBytes = bodyBytes;
    }

    @Override
    public Map<String, String> segments() {
        return context.pathParamMap();
    }

    @Override
    public String method() {
        return context.req().getMethod();
    }

    @Override
    public @Nullable String header(String name) {
        return context.header(name);
    }

    @Override
    public Map<String, String> parameters() {
        Map<String, String> first = new HashMap<>();
        context.queryParamMap().forEach((name, values) -> first.put(name, values.isEmpty() ? "" : values.get(0)));
        return first;
    }

    @Override
    public boolean mayWrite() {
        return mayWrite;
    }

    void allowWriting(boolean allowed) {
        mayWrite = allowed;
    }

    /** Its memory is counted as it arrives, so a client that only announces a body holds none. */
    @Override
    public byte[] body() throws IOException {
        long announced = context.req().getContentLengthLong();
        refuseAbove(announced);
        String encoding = header("Content-Encoding");
        if (encoding != null && !encoding.equalsIgnoreCase("identity")) {
            throw new Problem(415, "a body cannot have the Content-Encoding " + encoding);
        }
        InputStream in = context.req().getInputStream();
        byte[] piece = in.readNBytes(announced < 0 ? SMALL_BODY : (int) Math.min(announced, SMALL_BODY));
        refuseAbove(piece.length);
        if (piece.length < SMALL_BODY) {
            return piece;
        }
        ByteArrayOutputStream whole = new ByteArrayOutputStream(2 * SMALL_BODY);
        whole.write(piece);
        for (int count; (count = in.readNBytes(piece, 0, piece.length)) > 0; ) {
            refuseAbove((long) whole.size() + count);
            bodyBytes.take(model(), count);
            heldBytes += count;
            whole.write(piece, 0, count);
        }
        return whole.toByteArray();
    }

    private void refuseAbove(long bytes) {
        if (bytes > longestBody) {
            throw new Problem(413, "the body is longer than the limit of " + longestBody + " bytes");
        }
    }

    void hold(Quota.Share share) {
        place = share;
    }

    /** Gives back all that the request holds. A second call does nothing. */
    void release() {
        if (heldBytes > 0) {
            bodyBytes.giveBack(model(), heldBytes);
            heldBytes = 0;
        }
        if (place != null) {
            place.close();
            place = null;
        }
    }

    @Override
    public void setHeader(String name, String value) {
        response.setHeader(name, value);
    }

    @Override
    public void send(int status, String type, byte[] body) throws IOException {
        byte[] sent = body;
        if (body.length < SMALL_RESPONSE) {
            // Before it leaves, or a client's next request could be refused on account of this one.
            release();
        } else if (takesGzip()) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream gzip = new GZIPOutputStream(packed)) {
                gzip.write(body);
            }
            sent = packed.toByteArray();
            setHeader("Content-Encoding", "gzip");
        }
        response.setContentLength(sent.length);
        try (OutputStream out = begin(status, type)) {
            out.write(sent);
        }
    }

    private boolean takesGzip() {
        String accepted = header("Accept-Encoding");
        return accepted != null && accepted.matches("(?i)(.*[, ])?gzip *(,.*)?");
    }

    @Override
    public OutputStream begin(int status, String type) throws IOException {
        response.setStatus(status);
        response.setContentType(type);
        return response.getOutputStream();
    }

    @Override
    public Runnable hangUp() {
        EndPoint link = ServletContextRequest.getServletContextRequest(context.req())
                .getConnectionMetaData()
                .getConnection()
                .getEndPoint();
        return link::close;
    }

    /** Reads and drops what is left of a body, up to a number of bytes. */
    void discardBody(long most) {
        try {
            // A client that asks before it sends has taken the refusal for its answer.
            if (header("Expect") == null && context.req().getContentLengthLong() <= most) {
                context.req().getInputStream().skip(most);
            }
        } catch (IOException clientIsGone) {
            hangUp().run();
        }
    }

    /** Answers with a problem, or where a response has begun, breaks it off so that it cannot pass for a whole one. */
    void fail(Problem problem) {
        if (response.isCommitted()) {
            hangUp().run();
            return;
        }
        response.resetBuffer();
        problem.headers().forEach(this::setHeader);
        try {
            send(problem.status(), Problem.TYPE, (problem.json() + "\n").getBytes(UTF_8));
        } catch (IOException clientIsGone) {
            hangUp().run();
        }
    }
}
