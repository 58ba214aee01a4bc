package dev.fmc.laws.drafts;

import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.dsl.choices.Lists;
import dev.fmc.dsl.choices.Lists.Range;
import dev.fmc.laws.drafts.Action.Call;
import dev.fmc.laws.drafts.Action.Pop;
import dev.fmc.laws.drafts.Action.Primitive;
import dev.fmc.laws.drafts.Action.Push;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Proposes simpler terms, the boldest first. A proposal may be ill typed or no smaller: the caller sifts them. */
record Edits(SamplePalette palette) {
    /** Cutting two distant actions at once takes quadratic time, so it waits until a spine is this short. */
    private static final int SHORT = 16;

    Stream<List<Action>> of(List<Action> term) {
        return Stream.of(
                        everywhere(term, this::cuts),
                        everywhere(term, this::rewrites),
                        everywhere(term, this::pairs),
                        everywhere(term, Edits::swaps))
                .flatMap(Function.identity());
    }

    /** The edits of the spine, then those of each argument. */
    private static Stream<List<Action>> everywhere(
            List<Action> spine, Function<List<Action>, Stream<List<Action>>> edits) {
        return Stream.concat(
                edits.apply(spine),
                Lists.varyOne(
                        spine,
                        action -> action instanceof Push push
                                ? everywhere(push.argument(), edits).map(edited -> new Push(push.location(), edited))
                                : Stream.empty()));
    }

    /** Keeps one argument alone, or cuts a range; in both cases with the pops that are still needed. */
    private Stream<List<Action>> cuts(List<Action> spine) {
        Stream<List<Action>> arguments = Lists.indices(spine)
                .flatMap(i -> spine.get(i) instanceof Push push
                        ? Stream.of(withBinders(spine.subList(0, i), push.argument()))
                        : Stream.empty());
        Stream<List<Action>> ranges = Lists.ranges(spine.size()).flatMap(range -> {
            List<Action> before = spine.subList(0, range.from());
            List<Action> after = spine.subList(range.to(), spine.size());
            List<Action> bound = withBinders(range.of(spine), after);
            return (bound.size() == after.size() ? Stream.of(after) : Stream.of(after, bound))
                    .map(rest -> Lists.concat(before, rest));
        });
        return Stream.concat(arguments, ranges);
    }

    private static List<Action> withBinders(List<Action> cut, List<Action> kept) {
        List<Action> result = new ArrayList<>(kept);
        Set<String> unbound = ActionLists.freeVariables(kept);
        for (int i = cut.size() - 1; i >= 0; i--) {
            if (cut.get(i) instanceof Pop pop && unbound.remove(pop.variable())) {
                result.add(0, pop);
            }
        }
        return result;
    }

    private Stream<List<Action>> rewrites(List<Action> spine) {
        return Lists.indices(spine)
                .flatMap(i -> Stream.concat(
                        spine.get(i) instanceof Pop pop ? eliminations(spine, i, pop) : Stream.empty(),
                        simpler(spine, spine.get(i)).map(actions -> new Range(i, i + 1).replaceIn(spine, actions))));
    }

    /** Removes a pop: by β with the last push on its location, or by writing an atom for its variable. */
    private Stream<List<Action>> eliminations(List<Action> spine, int index, Pop pop) {
        List<Action> before = spine.subList(0, index);
        List<Action> after = spine.subList(index + 1, spine.size());
        Stream<List<Action>> contracted = Stream.empty();
        for (int i = 0; i < index; i++) {
            if (spine.get(i) instanceof Push push && push.location().equals(pop.location())) {
                int at = i;
                contracted = Stream.of(push.argument())
                        .map(argument -> Lists.concat(
                                Lists.without(before, at), ActionLists.inline(after, pop.variable(), argument)));
            }
        }
        return Stream.concat(
                contracted,
                atoms(spine).map(atom -> Lists.concat(before, ActionLists.inline(after, pop.variable(), atom))));
    }

    /** What may stand in place of one action. */
    private Stream<List<Action>> simpler(List<Action> spine, Action action) {
        return switch (action.kind()) {
            case PUSH -> {
                Push push = (Push) action;
                yield Stream.of(
                                Stream.of(push.argument()),
                                atoms(spine).map(atom -> one(new Push(push.location(), atom))),
                                earlier(push.location()).map(location -> one(new Push(location, push.argument()))))
                        .flatMap(Function.identity());
            }
            case POP -> {
                Pop pop = (Pop) action;
                yield earlier(pop.location()).map(location -> one(new Pop(location, pop.variable(), pop.annotation())));
            }
            case PRIMITIVE -> {
                Constant constant = ((Primitive) action).constant();
                List<? extends Constant> pool =
                        constant instanceof Literal literal ? palette.literalsOf(literal.type()) : palette.operators();
                yield pool.stream().takeWhile(other -> !other.equals(constant)).map(other -> one(new Primitive(other)));
            }
            case CALL -> Stream.empty();
        };
    }

    /** Nil, the first two literals of each base type, and the variables that the spine binds or uses. */
    private Stream<List<Action>> atoms(List<Action> spine) {
        Stream<Action> literals = palette.baseTypes().stream()
                .flatMap(type -> palette.literalsOf(type).stream().limit(2))
                .map(Primitive::new);
        Stream<Action> variables = Stream.concat(
                        ActionLists.freeVariables(spine).stream(),
                        spine.stream().flatMap(a -> a instanceof Pop pop ? Stream.of(pop.variable()) : Stream.empty()))
                .distinct()
                .map(Call::new);
        return Stream.concat(
                Stream.of(List.of()), Stream.concat(literals, variables).map(Edits::one));
    }

    private Stream<List<Action>> pairs(List<Action> spine) {
        return spine.size() > SHORT
                ? Stream.empty()
                : Lists.indices(spine)
                        .flatMap(second -> Lists.indices(spine.subList(0, Math.max(0, second - 1)))
                                .map(first -> Lists.without(Lists.without(spine, second), first)));
    }

    private static Stream<List<Action>> swaps(List<Action> spine) {
        return Lists.indices(spine)
                .filter(i -> i > 0 && spine.get(i - 1) instanceof Push && spine.get(i) instanceof Push)
                .map(i -> Lists.with(Lists.with(spine, i - 1, spine.get(i)), i, spine.get(i - 1)));
    }

    private Stream<Location> earlier(Location location) {
        return palette.locations().stream().takeWhile(other -> !other.equals(location));
    }

    private static List<Action> one(Action action) {
        return List.of(action);
    }
}
