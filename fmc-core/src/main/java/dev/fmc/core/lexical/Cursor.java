package dev.fmc.core.lexical;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.SyntaxError;
import dev.fmc.core.TextPosition;
import dev.fmc.core.constants.Primitives;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Origin;
import io.vavr.control.Either;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The lexical layer of every parser: a place in a text that always rests on the start of a token. Blanks of any kind
 * and {@code #} comments are skipped after each token.
 */
public final class Cursor {
    /** What {@link #peek} gives at the end of the text. */
    public static final int END = -1;

    static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char ZERO_WIDTH_SPACE = '\u200B';

    private final String text;
    private final Budget budget;
    private final Map<String, String> interned = new HashMap<>();
    private final LineCounter lines;
    private Set<String> keywords = Set.of();
    private @Nullable String definition;
    private int offset;
    private int previousEnd;

    private Cursor(String text, Budget budget) {
        this.text = text;
        this.budget = budget;
        this.lines = new LineCounter(text);
    }

    /** Reads a whole text with a grammar. Errors and limits come back as a positioned value. */
    public static <T> Either<SyntaxError, T> parse(String text, Limits limits, Function<Cursor, T> grammar) {
        return parse(text, new Budget(limits), grammar);
    }

    public static <T> Either<SyntaxError, T> parse(String text, Budget budget, Function<Cursor, T> grammar) {
        Cursor cursor = new Cursor(requireNonNull(text, "text"), budget);
        try {
            cursor.budget.check(Limit.TEXT_LENGTH, text.length());
            cursor.advanceTo(0);
            T result = grammar.apply(cursor);
            if (cursor.peek() != END) {
                throw cursor.expected("the end of the text");
            }
            return Either.right(result);
        } catch (Mismatch mismatch) {
            return Either.left(cursor.placed(SyntaxError.of(text, mismatch.offset, mismatch.expected)));
        } catch (Budget.Exhausted exhausted) {
            return Either.left(cursor.placed(SyntaxError.of(text, cursor.offset, exhausted.reason())));
        }
    }

    private SyntaxError placed(SyntaxError error) {
        return definition == null ? error : error.inDefinition(definition);
    }

    /** From now on, these words are names only in backquotes. */
    public void reserve(Set<String> words) {
        keywords = words;
    }

    /** Names the definition that errors and origins are in from now on; null between definitions. */
    public void enter(@Nullable String name) {
        definition = name;
    }

    /** Where the next token stands. */
    public Origin origin() {
        TextPosition position = lines.advanceTo(offset);
        return new Origin(definition, false, position.line(), position.column());
    }

    public Budget budget() {
        return budget;
    }

    public String text() {
        return text;
    }

    /** Where the next token starts. */
    public int offset() {
        return offset;
    }

    /** The first code point of the next token, or {@link #END}. */
    public int peek() {
        return at(offset);
    }

    /** Whether the next token follows the last with nothing between them. */
    public boolean isAdjacent() {
        return offset == previousEnd;
    }

    /** Takes this punctuation if it is next. */
    public boolean accept(String token) {
        boolean next = text.startsWith(token, offset);
        if (next) {
            advanceTo(offset + token.length());
        }
        return next;
    }

    /** Whether this word is next, and not just the start of a longer name. */
    public boolean atWord(String word) {
        return text.startsWith(word, offset) && !Names.isPart(at(offset + word.length()));
    }

    /** Takes this word if it is next. */
    public boolean acceptWord(String word) {
        return atWord(word) && accept(word);
    }

    public void expect(String token) {
        if (!accept(token)) {
            throw expected("'" + token + "'");
        }
    }

    /** Whether a name is next, plain or in backquotes. */
    public boolean atName() {
        return atQuotedName() || (Names.isStart(peek()) && !atKeyword());
    }

    public boolean atKeyword() {
        return !keywords.isEmpty() && keywords.stream().anyMatch(this::atWord);
    }

    public boolean atQuotedName() {
        return peek() == '`';
    }

    /** Takes a name, plain or in backquotes. */
    public String name() {
        if (!atName()) {
            throw expected(atKeyword() ? "a name: a keyword is one only in backquotes" : "a name");
        }
        int start = offset;
        String name = atQuotedName() ? quoted() : take(Names::isPart);
        if (name.isEmpty()) {
            throw expectedAt(start + 1, "a name between the backquotes");
        }
        return interned.computeIfAbsent(name, same -> same);
    }

    /** Takes a run of operator symbols, which may be empty. */
    public String symbols() {
        return take(Names::isSymbol);
    }

    /** Whether digits are next, with or without a minus sign directly before them. */
    public boolean atInteger() {
        return isDigit(at(peek() == '-' ? offset + 1 : offset));
    }

    public BigInteger integer() {
        if (!atInteger()) {
            throw expected("an integer");
        }
        boolean negative = peek() == '-';
        int start = negative ? offset + 1 : offset;
        int end = endOfRun(start, Cursor::isDigit);
        BigInteger magnitude = Primitives.parseDigits(text.substring(start, end), budget);
        BigInteger value = negative ? magnitude.negate() : magnitude;
        budget.check(Limit.INTEGER_BITS, value.bitLength());
        advanceTo(end);
        return value;
    }

    /** Takes what {@link Names#quote} wrote; the next character is the mark. */
    public String quoted() {
        int mark = peek();
        StringBuilder out = new StringBuilder();
        int i = offset + 1;
        while (at(i) != mark) {
            if (at(i) == END || Lines.isBreak(text.charAt(i))) {
                throw expectedAt(i, "a closing " + (char) mark);
            } else if (at(i) != '\\') {
                out.append(text.charAt(i++));
            } else if (at(i + 1) == mark || at(i + 1) == '\\') {
                out.append(text.charAt(i + 1));
                i += 2;
            } else {
                i = codePointEscape(i, out);
            }
        }
        advanceTo(i + 1);
        return out.toString();
    }

    private int codePointEscape(int backslash, StringBuilder out) {
        int start = backslash + "\\u{".length();
        int end = endOfRun(start, c -> c < 128 && Character.digit(c, 16) >= 0);
        boolean wellFormed = text.startsWith("\\u{", backslash) && end > start && end <= start + 6 && at(end) == '}';
        int codePoint = wellFormed ? Integer.parseInt(text, start, end, 16) : -1;
        if (!Character.isValidCodePoint(codePoint)) {
            throw expectedAt(backslash, "an escape: a backslash before the quote, a backslash or u{hex}");
        }
        out.appendCodePoint(codePoint);
        return end + 1;
    }

    /** The signal to throw when the next token is wrong. */
    public RuntimeException expected(String what) {
        return expectedAt(offset, what);
    }

    /** The signal to throw when the token at an offset was wrong. */
    public RuntimeException expectedAt(int where, String what) {
        return new Mismatch(where, what);
    }

    private String take(IntPredicate part) {
        String token = text.substring(offset, endOfRun(offset, part));
        advanceTo(offset + token.length());
        return token;
    }

    private int endOfRun(int start, IntPredicate part) {
        int end = start;
        while (end < text.length() && part.test(at(end))) {
            end += Character.charCount(at(end));
        }
        return end;
    }

    private void advanceTo(int end) {
        budget.spend(1);
        previousEnd = end;
        offset = end;
        while (isBlank(peek()) || peek() == '#') {
            offset = peek() == '#' ? endOfRun(offset, c -> c != '\n' && c != '\r') : offset + 1;
        }
    }

    private int at(int index) {
        return index < text.length() ? text.codePointAt(index) : END;
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isBlank(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == BYTE_ORDER_MARK || c == ZERO_WIDTH_SPACE;
    }

    private static final class Mismatch extends RuntimeException {
        private static final long serialVersionUID = 1;

        final int offset;
        final String expected;

        Mismatch(int offset, String expected) {
            super(expected, null, false, false);
            this.offset = offset;
            this.expected = expected;
        }
    }
}
