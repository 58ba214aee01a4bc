package dev.fmc.core.syntax;

import dev.fmc.core.Constant;
import dev.fmc.core.Limit;
import dev.fmc.core.Literal;
import dev.fmc.core.Signature;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Sizes;
import dev.fmc.core.nameless.BinderNames;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Walk;
import java.math.BigInteger;

/** Writes a term on one line, and tells a {@link Layout} where the line may break. */
final class TermWriter {
    private final Notation notation;
    private final Signature signature;
    private final Output out;
    private final Layout layout;
    private final TypeWriter types;

    TermWriter(Notation notation, Signature signature, Output out, Layout layout) {
        this.notation = notation;
        this.signature = signature;
        this.out = out;
        this.layout = layout;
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
                    layout.mayBreak(out.write(".").length(), walk.nesting());
                }
                writeAction(action, names.visit(walk), names);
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

    private void writeAction(Node.Action action, String name, BinderNames names) {
        if (action instanceof Node.Push) {
            out.write("[");
        } else if (action instanceof Node.Pop pop) {
            out.write(notation.location(pop.location())).write(notation.openPop).write(notation.binder(name));
            Type annotation = pop.annotation();
            if (annotation != null) {
                out.write(":");
                types.writeAtom(annotation);
            }
            out.write(notation.closePop);
        } else if (action instanceof Node.Const constant) {
            boolean grouped =
                    notation == Notation.SCRIPT && constant.kind() == Node.Kind.LITERAL && constant.size() > 1;
            out.write(grouped ? "(" : "");
            writeConstant(constant.constant());
            out.write(grouped ? ")" : "");
        } else {
            boolean readsAsConstant = action instanceof Node.Free
                    && (names.isConstant(name) || signature.constant(name).isDefined());
            out.write(notation.variable(name, readsAsConstant));
        }
    }

    private void writeConstant(Constant constant) {
        if (constant instanceof Literal literal && literal.value() instanceof BigInteger integer) {
            // Conversion to decimal takes more than linear time.
            long bits = integer.bitLength();
            out.budget().spend(bits / Long.SIZE * (long) Math.sqrt((double) bits) / 4);
        }
        out.write(notation.constant(constant));
    }
}
