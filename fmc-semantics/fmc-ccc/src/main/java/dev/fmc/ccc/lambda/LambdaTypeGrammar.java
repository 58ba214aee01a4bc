package dev.fmc.ccc.lambda;

import dev.fmc.core.BaseType;
import dev.fmc.core.collections.Rec;
import dev.fmc.core.lexical.Cursor;
import java.util.Map;

/**
 * Reads types.
 *
 * <pre>{@code
 * type = atom { "*" atom } [ "->" type ]
 * atom = name | "(" [ type ] ")"
 * }</pre>
 */
final class LambdaTypeGrammar {
    /** Names that stand for another, unless they are quoted. */
    static final Map<String, LambdaType> SYMBOLS = Map.of("ℤ", LambdaType.Z, "𝔹", LambdaType.B);

    private static final int ATOM_COST = 40;
    private static final int ARROW_COST = 60;
    private static final int FACTOR_COST = 4;

    private final Cursor in;

    LambdaTypeGrammar(Cursor in) {
        this.in = in;
    }

    Rec<LambdaType> type() {
        return atom().flatMap(this::after);
    }

    private Rec<LambdaType> after(LambdaType left) {
        in.budget().checkSize(left.toFmc().size());
        if (in.accept("*") || in.accept("×")) {
            return atom().flatMap(right -> {
                in.budget().spend((long) FACTOR_COST * right.entries().size());
                return after(new LambdaType(left.toFmc().concat(right.toFmc())));
            });
        } else if (in.accept("->") || in.accept("→")) {
            in.budget().spend(ARROW_COST);
            return type().map(left::to);
        }
        return Rec.done(left);
    }

    private Rec<LambdaType> atom() {
        in.budget().spend(ATOM_COST);
        if (in.accept("(")) {
            return in.accept(")")
                    ? Rec.done(LambdaType.UNIT)
                    : Rec.defer(this::type).map(type -> {
                        in.expect(")");
                        return type;
                    });
        } else if (!in.atName()) {
            throw in.expected("a type");
        }
        boolean quoted = in.atQuotedName();
        String name = in.name();
        LambdaType known = quoted ? null : name.equals("Z") ? LambdaType.Z : SYMBOLS.get(name);
        return Rec.done(known == null ? LambdaType.gathered(BaseType.of(name)) : known);
    }
}
