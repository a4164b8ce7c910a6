package dev.hallway.service.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The token that may do everything, and perhaps one that may only read. No message quotes either. */
public final class Tokens {
    private static final String SCHEME = "Bearer ";
    private static final int RANDOM_BYTES = 24;
    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rw-------");

    private final byte[] write;
    private final byte @Nullable [] read;

    /** Throws {@link IllegalArgumentException} for a token that a header cannot carry. */
    public Tokens(String write, @Nullable String read) {
        if (write.equals(read)) {
            throw new IllegalArgumentException("the read token must differ from the token that may write");
        }
        this.write = bytes(write);
        this.read = read == null ? null : bytes(read);
    }

    private static byte[] bytes(String token) {
        if (!token.matches("[!-~]{1,1000}")) {
            throw new IllegalArgumentException("a token must have 1 to 1000 ASCII characters, and no space");
        }
        return token.getBytes(UTF_8);
    }

    /** Tells whether the holder of this {@code Authorization} may write. Throws a 401 if it may not even read. */
    boolean mayWrite(@Nullable String authorization) {
        if (authorization == null || !authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            throw new Problem(401, "this route needs the header Authorization: Bearer TOKEN");
        }
        byte[] given = authorization.substring(SCHEME.length()).strip().getBytes(UTF_8);
        // The time that isEqual takes depends on its first argument alone.
        if (MessageDigest.isEqual(given, write)) {
            return true;
        }
        if (read != null && MessageDigest.isEqual(given, read)) {
            return false;
        }
        throw new Problem(401, "the token is not one of this server's");
    }

    /** The same for a route that needs no token. */
    boolean isWriter(@Nullable String authorization) {
        try {
            return mayWrite(authorization);
        } catch (Problem stranger) {
            return false;
        }
    }

    /** Returns the token in a file, which is first made with a random one if it is missing. */
    public static String keptIn(Path file) throws IOException {
        boolean posix = file.getFileSystem().supportedFileAttributeViews().contains("posix");
        if (!Files.exists(file)) {
            create(file);
        } else if (posix && !OWNER_ONLY.containsAll(Files.getPosixFilePermissions(file))) {
            throw new IOException(file + " is open to others than its owner; delete it to get a new token");
        }
        String token = Files.readString(file).strip();
        if (token.isEmpty()) {
            throw new IOException(file + " is empty; delete it to get a new token");
        }
        return token;
    }

    private static void create(Path file) throws IOException {
        byte[] random = new byte[RANDOM_BYTES];
        new SecureRandom().nextBytes(random);
        // A temporary file is its owner's alone from the start.
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".token", ".new");
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            channel.write(ByteBuffer.wrap((HexFormat.of().formatHex(random) + "\n").getBytes(UTF_8)));
            channel.force(true);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
