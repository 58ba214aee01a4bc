package dev.fmc.examples.imp;

import dev.fmc.core.Literal;
import dev.fmc.core.TextPosition;
import dev.fmc.core.Type;
import java.util.List;

/** A program: its functions, and one more of the statements outside them. Each node keeps the token to blame for it. */
record Ast(List<Fun> functions, Fun main) {
    record Token(String text, TextPosition position) {}

    record Fun(Token name, List<Binding> parameters, Type result, Block body) {}

    record Binding(Token name, Type type) {}

    record Block(List<Stmt> statements, Token end) {}

    sealed interface Stmt {
        Token at();

        record Var(Token at, Binding variable, Expr value) implements Stmt {}

        record Assign(Token at, Expr value) implements Stmt {}

        record If(Token at, Expr condition, Block then, Block otherwise) implements Stmt {}

        record While(Token at, Expr condition, Block body) implements Stmt {}

        record Break(Token at) implements Stmt {}

        record Return(Token at, Expr value) implements Stmt {}

        record Print(Token at, List<Expr> values) implements Stmt {}

        record Discard(Token at, Expr value) implements Stmt {}
    }

    sealed interface Expr {
        Token at();

        record Const(Token at, Literal value) implements Expr {}

        record Get(Token at) implements Expr {}

        /** A call of a function or an operator. */
        record Apply(Token at, List<Expr> arguments) implements Expr {}

        /** {@code and} or {@code or}, whose right side may not run. */
        record Logic(Token at, Expr left, Expr right) implements Expr {}
    }
}
