package dev.fmc.examples.imp;

import static dev.fmc.examples.imp.Builtins.NOTHING;

import dev.fmc.core.Carrier;
import dev.fmc.core.Literal;
import dev.fmc.core.Type;
import dev.fmc.examples.imp.Ast.Binding;
import dev.fmc.examples.imp.Ast.Block;
import dev.fmc.examples.imp.Ast.Expr;
import dev.fmc.examples.imp.Ast.Fun;
import dev.fmc.examples.imp.Ast.Stmt;
import dev.fmc.examples.imp.Ast.Token;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Reads a program by recursive descent.
 *
 * <pre>
 * program    = { function | statement }
 * function   = "fun" name "(" [ binding { "," binding } ] ")" [ ":" type ] block
 * binding    = name ":" type
 * type       = "int" | "bool" | "text"
 * block      = "{" { statement } "}"
 * statement  = if | "while" expression block | simple ";"
 * if         = "if" expression block [ "else" ( block | if ) ]
 * simple     = ( "var" binding | name ) "=" expression | "break" | "return" [ expression ] | "print" arguments | call
 * expression = operand { operator operand }
 * operand    = ( "-" | "!" ) operand | "(" expression ")" | call | name | digits | quoted | "true" | "false"
 * call       = name arguments
 * arguments  = "(" [ expression { "," expression } ] ")"
 * </pre>
 */
final class ImpParser {
    private static final Set<String> KEYWORDS =
            Set.of("fun", "var", "if", "else", "while", "break", "return", "print", "true", "false", "and", "or");

    /** From the loosest to the tightest. All group to the left. */
    private static final List<Set<String>> OPERATORS = List.of(
            Set.of("or"),
            Set.of("and"),
            Set.of("==", "!=", "<", "<=", ">", ">="),
            Set.of("+", "-", "++"),
            Set.of("*", "/", "%"));

    /** The parser and the translator recurse, unlike the library, so a bound keeps them within Java's stack. */
    private static final int MAX_DEPTH = 300;

    private final Lexer in;
    /** The open statements, and the operands that they have so far. */
    private int depth;

    private ImpParser(String source) {
        in = new Lexer(source);
    }

    static Ast parse(String source) {
        return new ImpParser(source).program();
    }

    private Ast program() {
        List<Fun> functions = new ArrayList<>();
        List<Stmt> main = new ArrayList<>();
        while (!in.sees("")) {
            if (in.accept("fun")) {
                functions.add(new Fun(name(), list(this::binding), in.accept(":") ? type() : NOTHING.type(), block()));
            } else {
                main.add(statement());
            }
        }
        return new Ast(functions, new Fun(in.peek(), List.of(), NOTHING.type(), new Block(main, in.peek())));
    }

    private Binding binding() {
        Token name = name();
        in.expect(":");
        return new Binding(name, type());
    }

    private Type type() {
        Type type = Builtins.TYPES.get(in.peek().text()).getOrElseThrow(() -> in.expected("a type"));
        in.take();
        return type;
    }

    private Block block() {
        in.expect("{");
        List<Stmt> statements = new ArrayList<>();
        while (!in.sees("}") && !in.sees("")) {
            statements.add(statement());
        }
        return new Block(statements, in.expect("}"));
    }

    private Stmt statement() {
        int outer = depth;
        Stmt statement = statement(deeper());
        depth = outer;
        return statement;
    }

    private Token deeper() {
        if (++depth > MAX_DEPTH) {
            throw new ImpException(in.peek(), "this is nested too deeply, or has too many operands");
        }
        return in.peek();
    }

    private Stmt statement(Token at) {
        if (in.accept("while")) {
            return new Stmt.While(at, expression(), block());
        } else if (in.accept("if")) {
            return new Stmt.If(at, expression(), block(), otherwise());
        }
        Stmt simple = simple(at);
        in.expect(";");
        return simple;
    }

    private Block otherwise() {
        if (!in.accept("else")) {
            return new Block(List.of(), in.peek());
        }
        return in.sees("if") ? new Block(List.of(statement()), in.peek()) : block();
    }

    private Stmt simple(Token at) {
        if (in.accept("var")) {
            return new Stmt.Var(at, binding(), value());
        } else if (in.accept("break")) {
            return new Stmt.Break(at);
        } else if (in.accept("return")) {
            return new Stmt.Return(at, in.sees(";") ? new Expr.Const(at, NOTHING) : expression());
        } else if (in.accept("print")) {
            return new Stmt.Print(at, list(this::expression));
        }
        name("a statement");
        return in.sees("(") ? new Stmt.Discard(at, call(at)) : new Stmt.Assign(at, value());
    }

    private Expr value() {
        in.expect("=");
        return expression();
    }

    private Expr expression() {
        return binary(0);
    }

    private Expr binary(int level) {
        if (level == OPERATORS.size()) {
            return operand();
        }
        Expr left = binary(level + 1);
        while (OPERATORS.get(level).contains(in.peek().text())) {
            Token operator = in.take();
            Expr right = binary(level + 1);
            left = KEYWORDS.contains(operator.text())
                    ? new Expr.Logic(operator, left, right)
                    : new Expr.Apply(operator, List.of(left, right));
        }
        return left;
    }

    private Expr operand() {
        Token at = deeper();
        String text = at.text();
        if (in.accept("-")) {
            return new Expr.Apply(at, List.of(new Expr.Const(at, Literal.of(0)), operand()));
        } else if (in.accept("!")) {
            return new Expr.Apply(at, List.of(operand()));
        } else if (in.accept("(")) {
            Expr inner = expression();
            in.expect(")");
            return inner;
        } else if (in.accept("true") || in.accept("false")) {
            return new Expr.Const(at, Literal.of(text.equals("true")));
        } else if (text.matches("\\d+")) {
            return new Expr.Const(in.take(), Literal.of(new BigInteger(text)));
        } else if (text.matches("(?s)\".*\"")) {
            return new Expr.Const(in.take(), Carrier.TEXT.literal(text.substring(1, text.length() - 1)));
        } else if (in.sees("\"")) {
            throw new ImpException(at, "this text has no closing quote");
        }
        name("an expression");
        return in.sees("(") ? call(at) : new Expr.Get(at);
    }

    private Expr call(Token name) {
        return new Expr.Apply(name, list(this::expression));
    }

    private <T> List<T> list(Supplier<T> item) {
        in.expect("(");
        List<T> items = new ArrayList<>();
        if (!in.sees(")")) {
            do {
                items.add(item.get());
            } while (in.accept(","));
        }
        in.expect(")");
        return items;
    }

    private Token name() {
        return name("a name");
    }

    private Token name(String expected) {
        if (!in.peek().text().matches("[A-Za-z_]\\w*")
                || KEYWORDS.contains(in.peek().text())) {
            throw in.expected(expected);
        }
        return in.take();
    }
}
