package dev.fmc.compiler.bytecode;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.SIPUSH;

import dev.fmc.compiler.graph.Condition;
import dev.fmc.compiler.graph.Expression;
import dev.fmc.compiler.graph.Helper;
import dev.fmc.compiler.symbolic.Symbol;
import dev.fmc.compiler.symbolic.Symbol.Register;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Gives each register of a method a local, and writes the expressions on them. */
final class ExpressionWriter implements Expression.Visitor {
    private final MethodVisitor out;
    private final Linkage linkage;
    private final Map<Register, Integer> slots = new HashMap<>();
    private int locals;

    /** The first locals are not for registers. */
    ExpressionWriter(MethodVisitor out, Linkage linkage, int reserved) {
        this.out = out;
        this.linkage = linkage;
        this.locals = reserved;
    }

    int locals() {
        return locals;
    }

    int slot(Register register) {
        return slots.computeIfAbsent(register, absent -> {
            locals += register.isLong() ? 2 : 1;
            return locals - (register.isLong() ? 2 : 1);
        });
    }

    void write(Expression expression) {
        expression.accept(this);
    }

    void store(Register register) {
        out.visitVarInsn(register.isLong() ? LSTORE : ASTORE, slot(register));
    }

    void jumpIf(Condition condition, boolean holds, Label target) {
        write(condition.left());
        write(condition.right());
        out.visitInsn(LCMP);
        int opcode = switch (holds ? condition.relation() : condition.relation().negated()) {
            case EQ -> IFEQ;
            case NE -> IFNE;
            case LT -> IFLT;
            case GE -> IFGE;
            case LE -> IFLE;
            case GT -> IFGT;
        };
        out.visitJumpInsn(opcode, target);
    }

    static void push(MethodVisitor out, int number) {
        if (number >= 0 && number <= 5) {
            out.visitInsn(ICONST_0 + number);
        } else if (number == (short) number) {
            out.visitIntInsn(number == (byte) number ? BIPUSH : SIPUSH, number);
        } else {
            out.visitLdcInsn(number);
        }
    }

    @Override
    public void load(Symbol.Atom atom) {
        if (atom instanceof Register register) {
            out.visitVarInsn(register.isLong() ? LLOAD : ALOAD, slot(register));
        } else if (!(atom instanceof Symbol.Immediate immediate)) {
            object(((Symbol.Pinned) atom).value());
        } else if (immediate.number() == 0 || immediate.number() == 1) {
            out.visitInsn(LCONST_0 + (int) immediate.number());
        } else {
            out.visitLdcInsn(immediate.number());
        }
    }

    @Override
    public void object(Object constant) {
        linkage.load(out, constant);
    }

    @Override
    public void activation() {
        out.visitVarInsn(ALOAD, 0);
    }

    @Override
    public void compute(int opcode, Expression left, Expression right) {
        write(left);
        write(right);
        out.visitInsn(opcode);
    }

    @Override
    public void apply(Helper helper, List<Expression> arguments) {
        arguments.forEach(this::write);
        out.visitMethodInsn(
                helper.isStatic ? INVOKESTATIC : INVOKEVIRTUAL,
                Descriptors.name(helper.owner),
                helper.method,
                helper.descriptor,
                false);
    }

    @Override
    public void choose(Condition condition, Expression then, Expression otherwise) {
        Label second = new Label();
        Label end = new Label();
        jumpIf(condition, false, second);
        write(then);
        out.visitJumpInsn(GOTO, end);
        out.visitLabel(second);
        write(otherwise);
        out.visitLabel(end);
    }
}
