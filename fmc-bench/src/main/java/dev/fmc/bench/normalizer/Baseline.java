package dev.fmc.bench.normalizer;

import dev.fmc.bench.normalizer.Lambda.App;
import dev.fmc.bench.normalizer.Lambda.Lam;
import dev.fmc.bench.normalizer.Lambda.Var;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Recursive call-by-need normalisation by evaluation for the plain λ-calculus, with linked environments and no limits.
 * It makes no thunk for a variable or an abstraction, loops on tail calls and shares the variables that it quotes. It
 * lets go of an application before it descends into it, so that the parts already visited are garbage.
 */
final class Baseline {
    private static final Var[] VARIABLES =
            IntStream.range(0, 64).mapToObj(Var::new).toArray(Var[]::new);

    private Baseline() {}

    private abstract static class Value {}

    private static final class Function extends Value {
        final Lambda body;
        final @Nullable Env env;

        Function(Lambda body, @Nullable Env env) {
            this.body = body;
            this.env = env;
        }
    }

    private static final class Variable extends Value {
        final int level;

        Variable(int level) {
            this.level = level;
        }
    }

    private static final class Application extends Value {
        final Value function;
        final Value argument;

        Application(Value function, Value argument) {
            this.function = function;
            this.argument = argument;
        }
    }

    private static final class Thunk extends Value {
        final Lambda term;

        @Nullable
        Env env;

        @Nullable
        Value value;

        Thunk(Lambda term, @Nullable Env env) {
            this.term = term;
            this.env = env;
        }
    }

    private record Env(Value value, @Nullable Env outer) {}

    static Lambda normalize(Lambda term) {
        return quote(eval(term, null), 0);
    }

    static boolean convertible(Lambda left, Lambda right) {
        return convertible(eval(left, null), eval(right, null), 0);
    }

    private static Value eval(Lambda term, @Nullable Env env) {
        while (term instanceof App app) {
            Value function = eval(app.function(), env);
            Value argument = delay(app.argument(), env);
            if (!(function instanceof Function known)) {
                return new Application(function, argument);
            }
            term = known.body;
            env = new Env(argument, known.env);
        }
        return term instanceof Lam lam ? new Function(lam.body(), env) : force(lookUp((Var) term, env));
    }

    private static Value delay(Lambda term, @Nullable Env env) {
        if (term instanceof Var variable) {
            return lookUp(variable, env);
        }
        return term instanceof Lam lam ? new Function(lam.body(), env) : new Thunk(term, env);
    }

    private static Value force(Value value) {
        if (!(value instanceof Thunk thunk)) {
            return value;
        }
        if (thunk.value == null) {
            thunk.value = eval(thunk.term, thunk.env);
            thunk.env = null;
        }
        return thunk.value;
    }

    private static Value lookUp(Var variable, @Nullable Env env) {
        Env binding = Objects.requireNonNull(env);
        for (int i = variable.index(); i > 0; i--) {
            binding = Objects.requireNonNull(binding.outer());
        }
        return binding.value();
    }

    private static Value open(Function function, Variable variable) {
        return eval(function.body, new Env(variable, function.env));
    }

    private static Lambda quote(Value value, int depth) {
        if (value instanceof Application application) {
            Value argument = application.argument;
            return new App(quote(application.function, depth), quote(force(argument), depth));
        }
        if (value instanceof Function function) {
            return new Lam(quote(open(function, new Variable(depth)), depth + 1));
        }
        int index = depth - 1 - ((Variable) value).level;
        return index < VARIABLES.length ? VARIABLES[index] : new Var(index);
    }

    private static boolean convertible(Value left, Value right, int depth) {
        while (true) {
            if (left instanceof Application l && right instanceof Application r) {
                left = l.argument;
                right = r.argument;
                if (!convertible(l.function, r.function, depth)) {
                    return false;
                }
                left = force(left);
                right = force(right);
            } else if (left instanceof Function l && right instanceof Function r) {
                Variable variable = new Variable(depth++);
                left = open(l, variable);
                right = open(r, variable);
            } else {
                return left instanceof Variable l && right instanceof Variable r && l.level == r.level;
            }
        }
    }
}
