package dev.fmc.bench.normalizer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the syntax of {@code .lam} files by recursive descent. */
final class LamFileParser {
    private static final Pattern TOKEN = Pattern.compile("\\w+|\\S");
    private static final String END = "end of text";
    private static final Set<String> CLOSERS = Set.of(")", ";", "in", END);

    private final Deque<String> tokens = new ArrayDeque<>();
    private final List<String> scope = new ArrayList<>();

    LamFileParser(String text) {
        TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
        tokens.add(END);
    }

    Lambda whole() {
        Lambda term = term();
        expect(END);
        return term;
    }

    private Lambda term() {
        Lambda term = atom();
        while (!CLOSERS.contains(tokens.element())) {
            term = new Lambda.App(term, atom());
        }
        return term;
    }

    private Lambda atom() {
        String token = tokens.remove();
        return switch (token) {
            case "let" -> definitions();
            case "\\" -> abstraction();
            case "(" -> {
                Lambda term = term();
                expect(")");
                yield term;
            }
            default -> variable(token);
        };
    }

    private Lambda abstraction() {
        scope.add(tokens.remove());
        expect(".");
        return closeScope(term());
    }

    /** {@code let x = N in M} is the redex {@code (\x.M) N}. */
    private Lambda definitions() {
        String name = tokens.remove();
        expect("=");
        Lambda value = term();
        scope.add(name);
        if (tokens.element().equals(";")) {
            tokens.remove();
            return new Lambda.App(closeScope(definitions()), value);
        }
        expect("in");
        return new Lambda.App(closeScope(term()), value);
    }

    private Lambda closeScope(Lambda body) {
        scope.remove(scope.size() - 1);
        return new Lambda.Lam(body);
    }

    private Lambda variable(String name) {
        int level = scope.lastIndexOf(name);
        if (level < 0) {
            throw new IllegalArgumentException("not a bound variable: " + name);
        }
        return new Lambda.Var(scope.size() - 1 - level);
    }

    private void expect(String expected) {
        String found = tokens.remove();
        if (!found.equals(expected)) {
            throw new IllegalArgumentException("expected " + expected + ", found " + found);
        }
    }
}
