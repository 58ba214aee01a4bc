package dev.fmc.laws.sampling;

import dev.fmc.core.Arrow;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Term;
import dev.fmc.core.TermBuilder;
import dev.fmc.core.Type;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.dsl.choices.Lists;
import dev.fmc.laws.drafts.Action;
import dev.fmc.laws.drafts.Action.Call;
import dev.fmc.laws.drafts.Action.Pop;
import dev.fmc.laws.drafts.Action.Push;
import dev.fmc.laws.drafts.ActionLists;
import dev.fmc.laws.drafts.Annotator;
import dev.fmc.laws.drafts.SamplePalette;
import dev.fmc.laws.drafts.TermDraft;
import dev.fmc.laws.drafts.TypeStacks;
import dev.fmc.laws.writing.TypedSpine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Closed pairs that are equal in the paper's equational theory: an instance of one of its laws for terms M and N, put
 * for the variable {@link #HOLE} in a term K. The draft's parts are M, N and K, and its number names the law.
 */
public record EquationInstances(SamplePalette palette) {
    private static final String HOLE = "h";
    private static final int LAWS = 6;

    /** Two terms of one type. */
    public record Sides(Term left, Term right, Arrow type) {}

    private record Instance(List<Action> left, List<Action> right, Arrow type) {}

    /** The pairs. Neither side exceeds the palette's size or depth. */
    public Sampler<TermDraft, Sides> pairs() {
        return Sampler.of("equal pair", new DraftRecipe(palette, this::draw, this::settle, this::fits, false))
                .as(this::sides);
    }

    private Optional<TermDraft> draw(Choices choices) {
        Drafts small = new Drafts(palette.upTo(palette.maxSize() / 5));
        Map<String, Type> context = small.context(true, choices);
        TypedSpine m = new TypedSpine(context, MemoryType.empty(), true);
        TypedSpine n = new TypedSpine(context, MemoryType.empty(), true);
        if (!small.write(m, choices) || !small.write(n, choices)) {
            return Optional.empty();
        }
        List<Integer> law = List.of(choices.below(LAWS));
        Arrow type =
                instance(Drafts.draft(context, List.of(m, n)).withNumbers(law)).type();
        boolean callsFirst = choices.chance(50);
        TypedSpine k = new TypedSpine(withHole(context, type), callsFirst ? type.inputs() : MemoryType.empty(), true);
        if (callsFirst) {
            k.call(new Call(HOLE), type);
        }
        return small.write(k, choices) && ActionLists.freeVariables(k.actions()).contains(HOLE)
                ? Optional.of(Drafts.draft(context, List.of(m, n, k)).withNumbers(law))
                : Optional.empty();
    }

    private Optional<TermDraft> settle(TermDraft draft) {
        return draft.withParts(draft.parts().subList(0, 2))
                .annotated(false)
                .filter(operands -> operands.types().stream().allMatch(Arrow.class::isInstance))
                .flatMap(operands -> Annotator.annotate(
                                draft.parts().get(2),
                                withHole(draft.context(), instance(operands).type()),
                                false)
                        .filter(k -> k.shape().least() instanceof Arrow)
                        .map(k -> operands.withParts(Lists.concat(operands.parts(), List.of(k.actions())))
                                .withTypes(Lists.concat(
                                        operands.types(), List.of(k.shape().least())))));
    }

    private boolean fits(TermDraft draft) {
        Sides sides = sides(draft);
        Instance instance = instance(draft);
        int depth = ActionLists.depth(draft.parts().get(2))
                + Math.max(ActionLists.depth(instance.left()), ActionLists.depth(instance.right()));
        return Math.max(sides.left().size(), sides.right().size()) <= palette.maxSize() && depth <= palette.maxDepth();
    }

    /** The context is popped first, so that both sides are closed. */
    private Sides sides(TermDraft draft) {
        Instance instance = instance(draft);
        TermBuilder closing = TermBuilder.empty();
        MemoryType above = MemoryType.empty();
        for (Map.Entry<String, Type> variable : draft.context().entrySet()) {
            closing = closing.pop(palette.locations().get(0), variable.getKey(), variable.getValue());
            above = MemoryType.of(palette.locations().get(0), variable.getValue())
                    .concat(above);
        }
        Arrow open = (Arrow) draft.types().get(2);
        Term k = draft.term(2);
        return new Sides(
                closing.call(k.substitute(HOLE, ActionLists.toTerm(instance.left())))
                        .build(),
                closing.call(k.substitute(HOLE, ActionLists.toTerm(instance.right())))
                        .build(),
                Arrow.of(open.inputs().concat(above), open.outputs()));
    }

    private static Map<String, Type> withHole(Map<String, Type> context, Arrow type) {
        Map<String, Type> extended = new LinkedHashMap<>(context);
        extended.put(HOLE, type);
        return extended;
    }

    /** With M : s > t and N : r > u. */
    private Instance instance(TermDraft draft) {
        Arrow mType = (Arrow) draft.types().get(0);
        Arrow nType = (Arrow) draft.types().get(1);
        List<Action> m = ActionLists.apart(draft.parts().get(0), "m");
        List<Action> n = ActionLists.apart(draft.parts().get(1), "n");
        Variables s = new Variables("s", mType.inputs());
        Variables t = new Variables("t", mType.outputs());
        Variables r = new Variables("r", nType.inputs());
        return switch (draft.numbers().get(0)) {
            case 0 -> new Instance(join(List.of(push(m)), run(mType)), m, mType); // beta
            case 1 -> new Instance(m, join(s.pops(), s.pushes(), m), mType); // first-order eta
            case 2 -> new Instance(join(m, t.pops()), s.pops(), Arrow.of(s.types(), MemoryType.empty())); // terminal
            case 3 ->
                new Instance( // diagonal
                        join(m, t.pops(), t.pushes(), t.pushes()),
                        join(s.pops(), s.pushes(), m, s.pushes(), m),
                        Arrow.of(s.types(), t.types().concat(t.types())));
            case 4 ->
                new Instance( // interchange
                        join(s.pops(), n, s.pushes(), m),
                        join(m, t.pops(), n, t.pushes()),
                        Arrow.of(r.types().concat(s.types()), nType.outputs().concat(t.types())));
            default -> { // higher-order eta, for a P that returns M followed by the results of N
                Variables u = new Variables("u", nType.outputs());
                List<Action> p = join(n, u.pops(), List.of(push(join(m, u.pushes()))));
                Arrow result = Arrow.of(s.types(), t.types().concat(u.types()));
                yield new Instance(
                        p,
                        join(r.pops(), List.of(push(join(r.pushes(), p, run(result))))),
                        Arrow.of(r.types(), MemoryType.of(palette.locations().get(0), result)));
            }
        };
    }

    private Action push(List<Action> argument) {
        return new Push(palette.locations().get(0), argument);
    }

    private List<Action> run(Arrow type) {
        return List.of(new Pop(palette.locations().get(0), "e", type), new Call("e"));
    }

    @SafeVarargs
    private static List<Action> join(List<Action>... pieces) {
        List<Action> joined = new ArrayList<>();
        for (List<Action> piece : pieces) {
            joined.addAll(piece);
        }
        return joined;
    }

    /** A variable for each entry of a memory type. */
    private record Variables(String prefix, MemoryType types) {
        List<Action> pops() {
            List<Action> pops = new ArrayList<>();
            TypeStacks.forEach(types, (location, type) -> pops.add(0, new Pop(location, prefix + pops.size(), type)));
            return pops;
        }

        List<Action> pushes() {
            List<Action> pushes = new ArrayList<>();
            TypeStacks.forEach(
                    types,
                    (location, type) -> pushes.add(new Push(location, List.of(new Call(prefix + pushes.size())))));
            return pushes;
        }
    }
}
