package dev.fmc.examples.imp;

import dev.fmc.core.TextPosition;
import dev.fmc.examples.imp.Ast.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of a program, for a parser to take one by one. The last is empty, and is never taken. */
final class Lexer {
    private static final Pattern TOKEN = Pattern.compile("(?s)#.*|\\d+|\\w+|\"[^\"]*\"|[=!<>]=|\\+\\+|\\S");

    private final Deque<Token> tokens = new ArrayDeque<>();

    Lexer(String source) {
        List<String> lines = source.lines().toList();
        TextPosition end = new TextPosition(1, 1);
        for (int line = 1; line <= lines.size(); line++) {
            Matcher token = TOKEN.matcher(lines.get(line - 1));
            while (token.find() && !token.group().startsWith("#")) {
                tokens.add(new Token(token.group(), new TextPosition(line, token.start() + 1)));
                end = new TextPosition(line, token.end() + 1);
            }
        }
        tokens.add(new Token("", end));
    }

    Token peek() {
        return tokens.getFirst();
    }

    boolean sees(String text) {
        return peek().text().equals(text);
    }

    Token take() {
        return tokens.size() > 1 ? tokens.removeFirst() : peek();
    }

    boolean accept(String text) {
        boolean found = sees(text);
        if (found) {
            take();
        }
        return found;
    }

    Token expect(String text) {
        if (!sees(text)) {
            throw expected("'" + text + "'");
        }
        return take();
    }

    ImpException expected(String what) {
        String found = sees("") ? "the end of the program" : "'" + peek().text() + "'";
        return new ImpException(peek(), "expected " + what + ", found " + found);
    }
}
