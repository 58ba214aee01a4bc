package dev.fmc.core.syntax;

import dev.fmc.core.SyntaxError;
import io.vavr.control.Either;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** The text in a file's bytes: UTF-16 if a byte order mark says so, else UTF-8. */
public final class Decoding {
    private Decoding() {}

    /** The text; an error at the first bytes that do not decode, since replacing them would change a name silently. */
    public static Either<SyntaxError, String> decode(byte[] bytes) {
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
}
