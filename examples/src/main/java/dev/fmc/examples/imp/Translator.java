package dev.fmc.examples.imp;

import static dev.fmc.dsl.Fmc.B;
import static dev.fmc.dsl.Fmc.MAIN;
import static dev.fmc.dsl.Fmc.call;
import static dev.fmc.dsl.Fmc.push;
import static dev.fmc.dsl.Fmc.term;
import static dev.fmc.examples.imp.Builtins.NOTHING;

import dev.fmc.core.Arrow;
import dev.fmc.core.Carrier;
import dev.fmc.core.Literal;
import dev.fmc.core.TermBuilder;
import dev.fmc.core.Type;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.Script;
import dev.fmc.examples.imp.Ast.Binding;
import dev.fmc.examples.imp.Ast.Block;
import dev.fmc.examples.imp.Ast.Expr;
import dev.fmc.examples.imp.Ast.Fun;
import dev.fmc.examples.imp.Ast.Stmt;
import dev.fmc.examples.imp.Ast.Token;
import dev.fmc.examples.imp.Builtins.Callee;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Translates a program to a script. An expression is code that pushes its value, and a statement adds to the
 * {@link Blocks}. Names are resolved here; types are only written down, for the library's checker.
 */
final class Translator {
    /** Where a break goes, and how many variables outlive it. */
    private record Exit(String label, int variables) {}

    private final Blocks blocks = new Blocks(Builtins.DECLARATIONS);
    private final Variables variables = new Variables();
    private final Map<String, Callee> functions = new HashMap<>();
    private final Deque<Exit> loops = new ArrayDeque<>();
    private Type result = NOTHING.type();

    private Translator() {}

    static Script translate(Ast program) {
        Translator translator = new Translator();
        program.functions().forEach(translator::declare);
        program.functions().forEach(function -> translator.define(definition(function), function));
        translator.define("main", program.main());
        return translator.blocks.script();
    }

    private void declare(Fun function) {
        Token name = function.name();
        Callee callee = new Callee(function.parameters().size(), call(definition(function)));
        if (functions.putIfAbsent(name.text(), callee) != null) {
            throw new ImpException(name, "there is already a function " + name.text());
        }
    }

    private void define(String name, Fun function) {
        result = function.result();
        Type[] inputs = function.parameters().stream().map(Binding::type).toArray(Type[]::new);
        blocks.beginFunction(name, Arrow.empty().pops(inputs).pushes(result));
        function.parameters().forEach(parameter -> blocks.add(variables.declare(parameter)));
        function.body().statements().forEach(this::statement);
        leave(function.body().end(), push(NOTHING));
        variables.forget(0);
    }

    private void statement(Stmt statement) {
        Token token = statement.at();
        TermBuilder here = at(token);
        if (!blocks.isReachable()) {
            throw new ImpException(token, "this statement can never run");
        } else if (statement instanceof Stmt.Var var) {
            blocks.add(here.call(expression(var.value())).call(variables.declare(var.variable())));
        } else if (statement instanceof Stmt.Assign assign) {
            blocks.add(here.call(expression(assign.value())).call(variables.set(token)));
        } else if (statement instanceof Stmt.Discard discard) {
            blocks.add(here.call(expression(discard.value())).pop("_"));
        } else if (statement instanceof Stmt.Print print) {
            blocks.add(here.call(arguments(print.values())));
            print.values().forEach(value -> blocks.add(here.print()));
            blocks.add(here.push(Carrier.TEXT.literal("\n")).print());
        } else if (statement instanceof Stmt.If choice) {
            choice(choice);
        } else if (statement instanceof Stmt.While loop) {
            loop(loop);
        } else if (statement instanceof Stmt.Return exit) {
            leave(token, expression(exit.value()));
        } else if (statement instanceof Stmt.Break) {
            jump(Option.of(loops.peek()).getOrElseThrow(() -> new ImpException(token, "there is no loop to break")));
        } else {
            throw new AssertionError(statement);
        }
    }

    private void choice(Stmt.If choice) {
        String then = blocks.label("then");
        String otherwise = blocks.label("else");
        String after = blocks.label("after");
        branch(choice.condition(), then, otherwise);
        block(then, choice.then(), after);
        block(otherwise, choice.otherwise(), after);
        blocks.begin(after);
    }

    private void loop(Stmt.While loop) {
        String test = blocks.label("while");
        String body = blocks.label("do");
        String after = blocks.label("after");
        blocks.end(blocks.jump(test));
        blocks.begin(test);
        if (loop.condition() instanceof Expr.Const always && always.value().equals(Literal.TRUE)) {
            blocks.end(blocks.jump(body)); // Only a break leads past this loop, so a function may end with it.
        } else {
            branch(loop.condition(), body, after);
        }
        loops.push(new Exit(after, variables.count()));
        block(body, loop.body(), test);
        loops.pop();
        blocks.begin(after);
    }

    private void block(String label, Block block, String next) {
        Exit exit = new Exit(next, variables.count());
        blocks.begin(label);
        block.statements().forEach(this::statement);
        jump(exit);
        variables.forget(exit.variables());
    }

    private void branch(Expr condition, String then, String otherwise) {
        blocks.end(at(condition.at()).call(expression(condition)).branch(blocks.jump(then), blocks.jump(otherwise)));
    }

    private void jump(Exit exit) {
        blocks.end(variables.release(exit.variables()).call(blocks.jump(exit.label())));
    }

    /** Every block is entered by a tail call, so one that calls no other returns from the function. */
    private void leave(Token token, TermBuilder value) {
        blocks.end(at(token).call(value).pop(result, Fmc::push).call(variables.release(0)));
    }

    private TermBuilder expression(Expr expression) {
        Token token = expression.at();
        TermBuilder here = at(token);
        if (expression instanceof Expr.Const constant) {
            return here.push(constant.value());
        } else if (expression instanceof Expr.Apply apply) {
            return here.call(arguments(apply.arguments())).call(callee(apply).code());
        } else if (expression instanceof Expr.Logic logic) {
            TermBuilder left = here.call(expression(logic.left()));
            TermBuilder right = call(expression(logic.right())).pop(B, Fmc::push);
            return token.text().equals("and") ? left.branch(right, push(false)) : left.branch(push(true), right);
        } else if (expression instanceof Expr.Get) {
            return here.call(variables.get(token));
        }
        throw new AssertionError(expression);
    }

    /** Evaluates from left to right, and leaves the first on top, where the library's operators expect it. */
    private TermBuilder arguments(List<Expr> arguments) {
        TermBuilder code = term();
        for (Expr argument : arguments) {
            code = code.call(expression(argument));
        }
        return code.popAll(MAIN, arguments.size(), values -> term().pushAll(MAIN, values.reverse()));
    }

    /** Arguments are counted here: to the checker, a missing one is just whatever lies beneath on the stack. */
    private Callee callee(Expr.Apply apply) {
        String name = apply.at().text();
        Callee callee = Option.of(functions.get(name))
                .orElse(Builtins.FUNCTIONS.get(name))
                .getOrElseThrow(() -> new ImpException(apply.at(), "there is no function " + name));
        if (callee.arity() != apply.arguments().size()) {
            throw new ImpException(
                    apply.at(), name + " takes " + callee.arity() + (callee.arity() == 1 ? " argument" : " arguments"));
        }
        return callee;
    }

    /** The prefix keeps a function apart from {@code main}, the blocks, the constants and the prelude. */
    private static String definition(Fun function) {
        return "fun_" + function.name().text();
    }

    /** Type errors and stuck runs report the innermost mark, also after optimising and compiling. */
    private static TermBuilder at(Token token) {
        return term().at(token.position().line(), token.position().column());
    }
}
