package dev.fmc.laws.planted;

import dev.fmc.core.Conditional;
import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.TermFold;
import dev.fmc.core.Type;
import dev.fmc.dsl.Fmc;
import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A pass that rewrites runs of actions, given as text such as {@code [x].[0].+} for {@code [x]}.
 *
 * <p>In a pattern, {@code m} and {@code n} stand for integers, {@code x}, {@code y} and {@code k} for variables,
 * {@code p} and {@code q} for any pushed terms, and the location {@code c} for any but the main one and the streams. A
 * letter that is used twice stands for the same thing twice. Binders are first named apart, so that no rule captures.
 *
 * @param where says of the pushes around a run, the innermost first, whether the rule applies there
 */
record Peephole(List<Act> pattern, Function<Match, List<Act>> replacement, Predicate<List<Enclosing>> where)
        implements UnaryOperator<Term> {
    private static final Location CELL = Location.of("c");
    private static final List<Location> NO_CELLS = List.of(Location.MAIN, Location.IN, Location.OUT, Location.RND);

    /** A push, as the actions after it. */
    record Enclosing(List<Act> after) {
        boolean isBranch() {
            return after.take(3).contains(new Act.Primitive(Conditional.IF));
        }
    }

    /** What the letters stand for, and the actions after the run. */
    static final class Match {
        private final Map<Object, Object> parts = new HashMap<>();
        private final Map<String, Option<Type>> annotations = new HashMap<>();
        List<Act> rest = List.empty();

        BigInteger integer(String letter) {
            return (BigInteger) ((Literal) ((Act.Primitive) term(letter).head()).constant()).value();
        }

        boolean usesLater(String letter) {
            return Act.free(rest).contains(((Act.Call) term(letter).head()).name());
        }

        /** Actions in which the letters stand for what they matched. */
        List<Act> fill(String text) {
            return fill(Act.of(Fmc.term(text)));
        }

        private List<Act> fill(List<Act> template) {
            return template.flatMap(act -> {
                if (act instanceof Act.Push push) {
                    return List.of(new Act.Push(location(push.location()), fill(push.argument())));
                } else if (act instanceof Act.Pop pop && parts.containsKey(pop.name())) {
                    String name = ((Act.Call) term(pop.name()).head()).name();
                    return List.of(new Act.Pop(location(pop.location()), name, annotations.get(pop.name())));
                }
                return act instanceof Act.Call call ? term(call.name()) : List.of(act);
            });
        }

        private Location location(Location written) {
            return (Location) parts.getOrDefault(written, written);
        }

        private List<Act> term(String letter) {
            return ((List<?>) parts.get(letter)).map(Act.class::cast);
        }

        private boolean matches(List<Act> pattern, List<Act> acts) {
            if (pattern.size() == 1 && pattern.head() instanceof Act.Call letter) {
                return isOfSort(letter.name(), acts) && binds(letter.name(), acts);
            }
            return pattern.size() == acts.size() && pattern.zip(acts).forAll(pair -> pair.apply(this::matches));
        }

        private boolean matches(Act pattern, Act act) {
            if (pattern instanceof Act.Push wanted && act instanceof Act.Push push) {
                return matches(wanted.location(), push.location()) && matches(wanted.argument(), push.argument());
            } else if (pattern instanceof Act.Pop wanted && act instanceof Act.Pop pop) {
                annotations.put(wanted.name(), pop.annotation());
                return matches(wanted.location(), pop.location())
                        && binds(wanted.name(), List.of(new Act.Call(pop.name())));
            }
            return pattern instanceof Act.Call ? matches(List.of(pattern), List.of(act)) : pattern.equals(act);
        }

        private boolean matches(Location wanted, Location location) {
            return wanted.equals(CELL)
                    ? !NO_CELLS.contains(location) && binds(CELL, location)
                    : wanted.equals(location);
        }

        private boolean binds(Object letter, Object part) {
            return parts.computeIfAbsent(letter, unused -> part).equals(part);
        }

        private static boolean isOfSort(String letter, List<Act> acts) {
            Act only = acts.size() == 1 ? acts.head() : null;
            return "mn".contains(letter)
                    ? only instanceof Act.Primitive primitive
                            && primitive.constant() instanceof Literal literal
                            && literal.type().equals(Type.Z)
                    : "pq".contains(letter) || only instanceof Act.Call;
        }
    }

    static Peephole rule(String from, String to) {
        return rule(from, match -> match.fill(to));
    }

    /** The replacement is null where the rule does not apply. */
    static Peephole rule(String from, Function<Match, List<Act>> to) {
        return new Peephole(Act.of(Fmc.term(from)), to, sites -> true);
    }

    /** Folds {@code [n].[m].operator}, in which {@code m} is the first operand, unless the function throws. */
    static Peephole fold(String operator, BiFunction<BigInteger, BigInteger, Object> function) {
        return rule(
                "[n].[m]." + operator,
                match -> Try.of(() -> function.apply(match.integer("m"), match.integer("n")))
                        .map(result -> match.fill("[" + result + "]"))
                        .getOrNull());
    }

    Peephole only(Predicate<List<Enclosing>> sites) {
        return new Peephole(pattern, replacement, sites);
    }

    @Override
    public Term apply(Term term) {
        return Act.toTerm(rewrite(apart(term.fold(new Reader()), TreeMap.empty(), new int[1]), List.empty()));
    }

    private List<Act> rewrite(List<Act> acts, List<Enclosing> sites) {
        List<Act> done = List.empty();
        List<Act> rest = acts;
        while (!rest.isEmpty()) {
            Match match = new Match();
            match.rest = rest.drop(pattern.size());
            boolean found = where.test(sites) && match.matches(pattern, rest.take(pattern.size()));
            List<Act> written = found ? replacement.apply(match) : null;
            if (written != null) {
                done = done.prependAll(written.reverse());
                rest = match.rest;
            } else {
                done = done.prepend(
                        rest.head() instanceof Act.Push push
                                ? new Act.Push(
                                        push.location(),
                                        rewrite(push.argument(), sites.prepend(new Enclosing(rest.tail()))))
                                : rest.head());
                rest = rest.tail();
            }
        }
        return done.reverse();
    }

    private static List<Act> apart(List<Act> acts, TreeMap<String, String> outer, int[] count) {
        TreeMap<String, String> names = outer;
        List<Act> done = List.empty();
        for (Act act : acts) {
            if (act instanceof Act.Pop pop) {
                names = names.put(pop.name(), "b" + count[0]++);
                done = done.prepend(
                        new Act.Pop(pop.location(), names.get(pop.name()).get(), pop.annotation()));
            } else if (act instanceof Act.Push push) {
                done = done.prepend(new Act.Push(push.location(), apart(push.argument(), names, count)));
            } else {
                done = done.prepend(
                        act instanceof Act.Call call ? new Act.Call(names.getOrElse(call.name(), call.name())) : act);
            }
        }
        return done.reverse();
    }

    private static final class Reader implements TermFold<List<Act>> {
        @Override
        public List<Act> nil() {
            return List.empty();
        }

        @Override
        public List<Act> call(String variable, List<Act> rest) {
            return rest.prepend(new Act.Call(variable));
        }

        @Override
        public List<Act> primitive(Constant constant, List<Act> rest) {
            return rest.prepend(new Act.Primitive(constant));
        }

        @Override
        public List<Act> push(List<Act> argument, Location location, List<Act> rest) {
            return rest.prepend(new Act.Push(location, argument));
        }

        @Override
        public List<Act> pop(Location location, String variable, Option<Type> annotation, List<Act> rest) {
            return rest.prepend(new Act.Pop(location, variable, annotation));
        }
    }
}
