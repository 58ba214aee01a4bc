package dev.fmc.core.lexical;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.SyntaxError;
import dev.fmc.core.TextPosition;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Origin;
import io.vavr.control.Either;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The lexical layer of every parser: a place in a text that always rests on the start of a token. Blanks of any kind
 * and {@code #} comments are skipped after each token. Outside quotes, {@link LookAlikes} are the punctuation that they
 * resemble.
 */
public final class Cursor {
    /** What {@link #peek} gives at the end of the text. */
    public static final int END = -1;

    static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char ZERO_WIDTH_SPACE = '\u200B';
    private static final Pattern CODE_POINT = Pattern.compile("\\\\u(?:\\{(\\p{XDigit}{1,6})}|(\\p{XDigit}{4}))");

    private final String written;
    /** What was written, with its look-alikes replaced. */
    private final String text;

    private final Budget budget;
    private final Map<String, String> interned = new HashMap<>();
    private final LineCounter lines;
    private List<String> keywords = List.of();
    private @Nullable String definition;
    private int offset;
    private int previousEnd;

    private Cursor(String text, Budget budget) {
        this.written = text;
        this.text = LookAlikes.replace(text);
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
        keywords = List.copyOf(words);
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

    /** The text, with its look-alikes replaced. */
    public String text() {
        return text;
    }

    /** Where the next token starts. */
    public int offset() {
        return offset;
    }

    /** The first code point of the next token, or {@link #END}. */
    public int peek() {
        return codePoint(offset);
    }

    /** Whether the next token follows the last with nothing between them. */
    public boolean isAdjacent() {
        return offset == previousEnd;
    }

    /** Whether this punctuation is next. */
    public boolean at(String token) {
        return text.startsWith(token, offset);
    }

    /** Takes this punctuation if it is next. */
    public boolean accept(String token) {
        boolean next = at(token);
        if (next) {
            advanceTo(offset + token.length());
        }
        return next;
    }

    /** Whether this word is next, and not just the start of a longer name. */
    public boolean atWord(String word) {
        return text.startsWith(word, offset) && !Names.isPart(codePoint(offset + word.length()));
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
        for (String keyword : keywords) {
            if (atWord(keyword)) {
                return true;
            }
        }
        return false;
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
        return isDigit(codePoint(peek() == '-' ? offset + 1 : offset));
    }

    public BigInteger integer() {
        if (!atInteger()) {
            throw expected("an integer");
        }
        boolean negative = peek() == '-';
        int start = negative ? offset + 1 : offset;
        int end = endOfRun(start, Cursor::isDigit);
        BigInteger value = Numerals.integer(text, start, end, negative, budget);
        advanceTo(end);
        return value;
    }

    /** Takes what {@link Names#quote} wrote, or that with the usual escapes; the next character is the mark. */
    public String quoted() {
        int mark = peek();
        // Only a curly quote is closed by one.
        String marks = written.charAt(offset) == mark ? written : text;
        StringBuilder out = new StringBuilder();
        int i = offset + 1;
        while (codePoint(i) == END || marks.charAt(i) != mark) {
            if (codePoint(i) == END || Lines.isBreak(text.charAt(i))) {
                throw expectedAt(i, "a closing " + (char) mark);
            } else if (written.charAt(i) != '\\') {
                out.append(written.charAt(i++));
            } else if (Names.ESCAPES.indexOf(codePoint(i + 1)) >= 0) {
                out.append(Names.ESCAPED.charAt(Names.ESCAPES.indexOf(codePoint(i + 1))));
                i += 2;
            } else {
                i = codePointEscape(i, out);
            }
        }
        advanceTo(i + 1);
        return out.toString();
    }

    private int codePointEscape(int backslash, StringBuilder out) {
        Matcher escape = CODE_POINT.matcher(written).region(backslash, written.length());
        int codePoint = escape.lookingAt() ? Integer.parseInt(escape.group(escape.group(1) != null ? 1 : 2), 16) : -1;
        if (!Character.isValidCodePoint(codePoint)) {
            throw expectedAt(backslash, "an escape: a backslash before a quote, a backslash, n, r, t, b, f or u{hex}");
        }
        out.appendCodePoint(codePoint);
        return escape.end();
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
        while (end < text.length() && part.test(codePoint(end))) {
            end += Character.charCount(codePoint(end));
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

    private int codePoint(int index) {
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
