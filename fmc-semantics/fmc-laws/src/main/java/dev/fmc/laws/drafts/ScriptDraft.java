package dev.fmc.laws.drafts;

import dev.fmc.core.Location;
import dev.fmc.core.Signature;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.dsl.Script;
import dev.fmc.dsl.choices.Lists;
import io.vavr.Tuple2;
import io.vavr.control.Option;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ShrinkingDistance;

/**
 * What a script is made from.
 *
 * @param declarations no type for {@code ?}
 */
public record ScriptDraft(Signature signature, List<Tuple2<Location, Option<Type>>> declarations, List<Part> parts) {
    /** A definition, with its signature if it has one. */
    public record Part(String name, Option<Type> type, List<Action> body) {}

    public Script script() {
        Script script = Script.empty(signature);
        for (Tuple2<Location, Option<Type>> declared : declarations) {
            script = declared._2().isEmpty()
                    ? script.declareAny(declared._1())
                    : script.declare(declared._1(), declared._2().get());
        }
        for (Part part : parts) {
            Term body = ActionLists.toTerm(part.body);
            script = part.type.isEmpty()
                    ? script.define(part.name, body)
                    : script.define(part.name, part.type.get(), body);
        }
        return script;
    }

    /** Drafts one edit away, the boldest first. Most are ill typed. */
    public Stream<ScriptDraft> edits(SamplePalette palette) {
        Stream<List<Part>> edited = Stream.of(
                        Lists.indices(parts).map(i -> Lists.without(parts, i)),
                        Lists.indices(parts).map(this::inlined),
                        Lists.varyOne(parts, part -> Stream.of(new Part(part.name, Option.none(), part.body))),
                        Lists.varyOne(
                                parts,
                                part -> new Edits(palette)
                                        .of(part.body)
                                        .map(body -> new Part(part.name, part.type, body))))
                .flatMap(Function.identity());
        return Stream.concat(
                Lists.indices(declarations).map(i -> new ScriptDraft(signature, Lists.without(declarations, i), parts)),
                edited.map(others -> new ScriptDraft(signature, declarations, others)));
    }

    /** Without one definition, whose body is written in place of its calls. */
    private List<Part> inlined(int index) {
        Part callee = parts.get(index);
        List<Action> body = ActionLists.apart(callee.body, "t");
        return Lists.without(parts, index).stream()
                .map(part -> new Part(part.name, part.type, ActionLists.inline(part.body, callee.name, body)))
                .toList();
    }

    /** As for terms, after the actions, the definitions, the signatures and the declarations together. */
    public ShrinkingDistance distance(SamplePalette palette) {
        List<List<Action>> bodies = parts.stream().map(Part::body).toList();
        long items = declarations.size()
                + parts.stream()
                        .mapToLong(part -> ActionLists.size(part.body) + (part.type.isDefined() ? 2L : 1L))
                        .sum();
        return ShrinkingDistance.of(items)
                .append(new TermDraft(Map.of(), bodies, List.of(), List.of()).distance(palette));
    }
}
