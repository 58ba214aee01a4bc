package dev.fmc.ccc.lambda;

import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Signature;
import dev.fmc.core.collections.Rec;
import dev.fmc.core.lexical.ConstantReader;
import dev.fmc.core.lexical.Cursor;
import dev.fmc.core.lexical.Names;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads terms and patterns.
 *
 * <pre>{@code
 * term    = "\" pattern "." term | "let" pattern "=" term "in" term | atom { atom }
 * atom    = name | constant | "(" [ term { "," term } ] ")"
 * pattern = name [ ":" type ] | "(" [ pattern { "," pattern } ] ")"
 * }</pre>
 */
final class LambdaGrammar {
    private static final int NODE_COST = 20;

    private final Cursor in;
    private final Signature signature;
    private final Seq<Constant> bracketed;

    LambdaGrammar(Cursor in, Signature signature) {
        this.in = in;
        this.signature = signature;
        this.bracketed = signature.constants().filter(constant -> isReserved(constant.toString()));
    }

    /** Whether a name reads as syntax. A variable with such a name is quoted, and a constant is put in parentheses. */
    static boolean isReserved(String name) {
        return name.equals("let") || name.equals("in") || name.startsWith("λ");
    }

    Rec<LambdaTerm> term() {
        in.budget().spend(NODE_COST);
        if (atHostLiteral()) {
            return atom().flatMap(this::arguments);
        } else if (in.accept("\\") || in.accept("λ")) {
            LambdaPattern pattern = pattern();
            in.expect(".");
            return Rec.defer(this::term).map(body -> LambdaTerm.lambda(pattern, body));
        } else if (in.acceptWord("let")) {
            LambdaPattern pattern = pattern();
            in.expect("=");
            return Rec.defer(this::term).flatMap(value -> {
                if (!in.acceptWord("in")) {
                    throw in.expected("'in'");
                }
                return term().map(body -> LambdaTerm.let(pattern, value, body));
            });
        }
        return atom().flatMap(this::arguments);
    }

    LambdaPattern pattern() {
        List<LambdaPattern.Binder> binders = new ArrayList<>();
        int depth = 0;
        do {
            boolean opened = false;
            while (in.accept("(")) {
                depth++;
                opened = true;
            }
            if (!opened || in.peek() != ')') {
                binders.add(binder());
            }
            while (depth > 0 && in.accept(")")) {
                depth--;
            }
        } while (depth > 0 && in.accept(","));
        if (depth > 0) {
            throw in.expected("',' or ')'");
        }
        return new LambdaPattern(binders);
    }

    private LambdaPattern.Binder binder() {
        in.budget().spend(NODE_COST);
        int start = in.offset();
        if (!in.atName()) {
            throw in.expected("a pattern");
        }
        boolean quoted = in.atQuotedName();
        String name = in.name();
        if (!quoted && (isReserved(name) || signature.constant(name).isDefined())) {
            throw in.expectedAt(start, "a variable: this name needs backquotes to be one");
        }
        return new LambdaPattern.Binder(
                name, in.accept(":") ? new LambdaTypeGrammar(in).type().run(in.budget()) : null);
    }

    private Rec<LambdaTerm> arguments(LambdaTerm function) {
        in.budget().checkSize(function.size());
        if (!atAtom()) {
            return Rec.done(function);
        }
        in.budget().spend(NODE_COST);
        return atom().flatMap(argument -> arguments(function.apply(argument)));
    }

    private boolean atAtom() {
        boolean atIn = in.atWord("in") && !atHostLiteral();
        boolean atConstant =
                in.atInteger() || ConstantReader.atSymbolic(in) || ConstantReader.atBareText(in, signature);
        return !atIn && (in.atName() || atConstant || in.peek() == '(');
    }

    /** The name of a host's type may be a keyword, so this is asked first. */
    private boolean atHostLiteral() {
        return Names.isStart(in.peek()) && in.text().startsWith("\"", endOfWord());
    }

    private int endOfWord() {
        int end = in.offset();
        while (end < in.text().length() && Names.isPart(in.text().codePointAt(end))) {
            end = in.text().offsetByCodePoints(end, 1);
        }
        return end;
    }

    private Rec<LambdaTerm> atom() {
        for (Constant constant : bracketed) {
            if (in.accept("(" + constant + ")")) {
                return Rec.done(LambdaTerm.constant(constant));
            }
        }
        if (in.accept("(")) {
            return in.accept(")") ? Rec.done(LambdaTerm.tuple()) : items(new ArrayList<>(1));
        } else if (in.atInteger()) {
            return Rec.done(LambdaTerm.constant(Literal.of(in.integer())));
        }
        return Rec.done(in.atName() ? named() : LambdaTerm.constant(ConstantReader.symbolic(in, signature)));
    }

    private Rec<LambdaTerm> items(List<LambdaTerm> items) {
        return Rec.defer(this::term).flatMap(item -> {
            items.add(item);
            if (in.accept(",")) {
                return items(items);
            } else if (!in.accept(")")) {
                throw in.expected("',' or ')'");
            }
            return Rec.done(LambdaTerm.tuple(items));
        });
    }

    private LambdaTerm named() {
        int start = in.offset();
        boolean quoted = in.atQuotedName();
        String name = in.name();
        if (in.peek() == '"' && in.isAdjacent()) {
            return LambdaTerm.constant(ConstantReader.hostLiteral(in, signature, name, start));
        } else if (!quoted && name.equals(LambdaPattern.WILDCARD)) {
            throw in.expectedAt(start, "a term: _ binds nothing, so it cannot be used");
        } else if (!quoted && isReserved(name)) {
            throw in.expectedAt(start, name.equals("in") ? "a term" : "parentheses around this argument");
        }
        Option<Constant> constant = quoted ? Option.none() : signature.constant(name);
        return constant.map(LambdaTerm::constant).getOrElse(() -> LambdaTerm.variable(name));
    }
}
