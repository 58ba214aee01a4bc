package dev.fmc.core.syntax;

import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.SyntaxError;
import io.vavr.control.Either;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The text in a file's bytes: UTF-16 if a byte order mark says so, else UTF-8. */
public final class TextFiles {
    private TextFiles() {}

    /** The text; an error at the first bytes that do not decode, since replacing them would change a name silently. */
    private static Either<SyntaxError, String> decode(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        Charset charset = mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        CharBuffer chars =
                CharBuffer.allocate(charset.equals(StandardCharsets.UTF_16) ? bytes.length / 2 : bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true);
        String text = chars.flip().toString();
        return result.isError()
                ? Either.left(SyntaxError.of(text + '\uFFFD', text.length(), "text in " + charset.name()))
                : Either.right(text);
    }

    /** The text of a file, whose bytes count towards the limit on text. */
    public static Either<SyntaxError, String> read(Path file, Limits limits) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes((int) Math.min(limits.bound(Limit.TEXT_LENGTH), Integer.MAX_VALUE));
            return in.read() < 0
                    ? decode(bytes)
                    : Either.left(SyntaxError.of("", 0, LimitExceeded.of(Limit.TEXT_LENGTH, limits)));
        }
    }
}
