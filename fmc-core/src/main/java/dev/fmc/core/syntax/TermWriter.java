package dev.fmc.core.syntax;

import dev.fmc.core.Constant;
import dev.fmc.core.Limit;
import dev.fmc.core.Literal;
import dev.fmc.core.Signature;
import dev.fmc.core.Type;
import dev.fmc.core.lexical.Numerals;
import dev.fmc.core.metering.Sizes;
import dev.fmc.core.nameless.BinderNames;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Walk;
import java.math.BigInteger;

/** Writes a term on one line, and tells a {@link LineBreaks} where the line may break. */
final class TermWriter {
    private final Notation notation;
    private final Signature signature;
    private final MeteredText out;
    private final LineBreaks breaks;
    private final TypeWriter types;

    TermWriter(Notation notation, Signature signature, MeteredText out, LineBreaks breaks) {
        this.notation = notation;
        this.signature = signature;
        this.out = out;
        this.breaks = breaks;
        this.types = new TypeWriter(notation, out);
    }

    void write(Node root) {
        // An action takes at least one character, so no more than this are ever reached.
        long reachable =
                Math.min(root.size(), Sizes.add(1, out.budget().limits().bound(Limit.TEXT_LENGTH)));
        BinderNames names = new BinderNames(root, out.budget().length(Limit.TEXT_LENGTH, reachable), out.budget());
        boolean first = true;
        for (Walk walk = new Walk(root); walk.next(); ) {
            out.budget().spend(1);
            if (walk.node() instanceof Node.Action action) {
                if (!first) {
                    breaks.mayBreak(out.write(".").length(), walk.nesting());
                }
                out.write(spell(action, names.visit(walk), names));
                first = action instanceof Node.Push;
            } else {
                out.write(first ? notation.nil : "");
                Node.Push push = walk.enclosing();
                if (push != null) {
                    out.write("]").write(notation.location(push.location()));
                }
                first = false;
            }
        }
    }

    /** The text of an action: of a push only its start, and of a pop what is left after writing the binder. */
    private String spell(Node node, String name, BinderNames names) {
        return switch (node.kind()) {
            case NIL -> notation.nil;
            case PUSH -> "[";
            case POP -> {
                writeBinder((Node.Pop) node, name);
                yield notation.closePop;
            }
            case BOUND -> notation.variable(name, false);
            case FREE ->
                notation.variable(
                        name, names.isConstant(name) || signature.constant(name).isDefined());
            case LITERAL -> {
                String text = spell(((Node.Const) node).constant());
                yield notation == Notation.SCRIPT && node.size() > 1 ? "(" + text + ")" : text;
            }
            case OPERATOR, IF -> spell(((Node.Const) node).constant());
        };
    }

    private void writeBinder(Node.Pop pop, String name) {
        out.write(notation.location(pop.location())).write(notation.openPop).write(notation.binder(name));
        Type annotation = pop.annotation();
        if (annotation != null) {
            out.write(":");
            types.writeAtom(annotation);
        }
    }

    private String spell(Constant constant) {
        if (constant instanceof Literal literal && literal.value() instanceof BigInteger integer) {
            out.budget().spend(Numerals.writingCost(integer));
        }
        return notation.constant(constant);
    }
}
