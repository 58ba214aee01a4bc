package dev.fmc.compiler.graph;

import dev.fmc.compiler.symbolic.Symbol;
import java.util.List;

/** A computation on the JVM's operand stack. It is only a few levels deep. */
public sealed interface Expression {
    /** The run's activation. */
    Expression ACTIVATION = new OwnActivation();

    void accept(Visitor visitor);

    static Expression of(Symbol.Atom atom) {
        return new Load(atom);
    }

    static Expression of(long number) {
        return new Load(Symbol.Immediate.of(number));
    }

    /** A case for each form. */
    interface Visitor {
        void load(Symbol.Atom atom);

        void object(Object constant);

        void activation();

        void compute(int opcode, Expression left, Expression right);

        void apply(Helper helper, List<Expression> arguments);

        void choose(Condition condition, Expression then, Expression otherwise);
    }

    record Load(Symbol.Atom atom) implements Expression {
        @Override
        public void accept(Visitor visitor) {
            visitor.load(atom);
        }
    }

    /** An object that the class is given when it is loaded. That is how a user's names and literals stay data. */
    record Given(Object constant) implements Expression {
        @Override
        public void accept(Visitor visitor) {
            visitor.object(constant);
        }
    }

    record OwnActivation() implements Expression {
        @Override
        public void accept(Visitor visitor) {
            visitor.activation();
        }
    }

    /** A JVM instruction on two longs. */
    record Compute(int opcode, Expression left, Expression right) implements Expression {
        @Override
        public void accept(Visitor visitor) {
            visitor.compute(opcode, left, right);
        }
    }

    /** The receiver, if there is one, is the first argument. */
    record Apply(Helper helper, List<Expression> arguments) implements Expression {
        @Override
        public void accept(Visitor visitor) {
            visitor.apply(helper, arguments);
        }
    }

    record Choose(Condition condition, Expression then, Expression otherwise) implements Expression {
        @Override
        public void accept(Visitor visitor) {
            visitor.choose(condition, then, otherwise);
        }
    }
}
