package dev.fmc.types.generics;

import dev.fmc.core.BaseType;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.core.lexical.Spelling;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.Sizes;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Walk;
import dev.fmc.core.script.Declaration;
import dev.fmc.core.script.Definition;
import dev.fmc.core.script.Definitions;
import dev.fmc.core.script.Prelude;
import dev.fmc.types.TypeError.Kind;
import dev.fmc.types.errors.ActionPaths;
import dev.fmc.types.errors.ErrorDraft;
import dev.fmc.types.errors.Place;
import dev.fmc.types.errors.TypePhrases;
import dev.fmc.types.sharing.TypeSurvey;
import dev.fmc.types.sharing.TypeTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What can be read off a script without solving: what its names mean, its recursive groups, and the types it writes. */
final class ScriptOutline {
    private static final int DEFINITION_COST = 20;

    final Definitions script;
    /** The script's own as they were written, and then the prelude's. */
    final List<ScriptMember> members = new ArrayList<>();
    /** Each after those that it calls. */
    final List<RecursiveGroup> groups = new ArrayList<>();

    private final Map<String, ScriptMember> byName = new HashMap<>();
    private final TypeSurvey survey;
    private final Budget budget;

    ScriptOutline(Definitions script, TypeTable types, Budget budget) {
        this.script = script;
        this.survey = new TypeSurvey(script, types, budget);
        this.budget = budget;
        survey.read(Type.Z);
        survey.read(Type.B);
        for (Declaration declaration : script.declarations()) {
            admit(declaration.entry(), "the entries of " + TypePhrases.location(declaration.location()), () -> null);
        }
        script.own().forEach(definition -> add(definition, true));
        long size = 0;
        for (int i = 0; i < members.size(); i++) {
            size = Sizes.add(size, members.get(i).definition.body().size());
            budget.checkSize(size);
            read(members.get(i));
        }
        findConstants();
        members.forEach(member -> member.callees.removeIf(callee -> callee.onlyType() != null));
        for (List<ScriptMember> component : components()) {
            RecursiveGroup group = new RecursiveGroup(component);
            component.forEach(member -> member.group = group);
            groups.add(group);
        }
    }

    /** The name must be free in a body. */
    ScriptMember member(String name) {
        return Objects.requireNonNull(byName.get(name));
    }

    boolean defines(String name) {
        return byName.containsKey(name);
    }

    /** Whether a base type occurs in the script. One that does not is a variable. */
    boolean writes(BaseType type) {
        return survey.mentions(type);
    }

    /** Different numbers give different variables. */
    BaseType variable(int number) {
        BaseType variable = BaseType.of("V" + number);
        while (writes(variable)) {
            variable = BaseType.of(variable.name() + "'");
        }
        return variable;
    }

    private ScriptMember add(Definition definition, boolean own) {
        budget.spend(DEFINITION_COST);
        ScriptMember member = new ScriptMember(definition, own, members.size());
        members.add(member);
        byName.put(definition.name(), member);
        return member;
    }

    private void read(ScriptMember member) {
        Definition definition = member.definition;
        admit(definition.signature(), "this signature", () -> Place.of(definition));
        Walk walk = new Walk(definition.body());
        Supplier<@Nullable Place> here =
                () -> Place.in(definition, ActionPaths.ofAction(definition.body(), walk.index()));
        for (; walk.next(); budget.spend(1)) {
            admit(typeIn(walk.node()), "this annotation", here);
            if (walk.node() instanceof Node.Free free) {
                member.callees.add(resolve(free.name(), here));
            }
        }
    }

    private static @Nullable Type typeIn(Node node) {
        return switch (node.kind()) {
            case POP -> ((Node.Pop) node).annotation();
            case LITERAL -> ((Literal) ((Node.Const) node).constant()).type();
            case OPERATOR -> ((Operator) ((Node.Const) node).constant()).type();
            case NIL, BOUND, FREE, IF, PUSH -> null;
        };
    }

    private void admit(@Nullable Type type, String role, Supplier<@Nullable Place> place) {
        Location declared = survey.read(type);
        if (declared != null) {
            String headline =
                    TypePhrases.location(declared) + " is declared, so it appears in no arrow; leave it out of " + role;
            throw new ErrorDraft(Kind.WRONG_ANNOTATION, place.get(), headline)
                    .on(declared)
                    .reject();
        }
    }

    private ScriptMember resolve(String name, Supplier<@Nullable Place> place) {
        ScriptMember known = byName.get(name);
        if (known != null) {
            return known;
        }
        Definition ofPrelude = script.resolve(name);
        if (ofPrelude != null) {
            return add(ofPrelude, false);
        }
        String nearest = Spelling.nearest(
                        name, script.own().map(Definition::name).appendAll(Prelude.names()))
                .fold(() -> "", other -> "; did you mean " + TypePhrases.variable(other) + "?");
        throw new ErrorDraft(
                        Kind.UNBOUND_VARIABLE, place.get(), TypePhrases.variable(name) + " is not defined" + nearest)
                .about(name)
                .reject();
    }

    /** A definition stands for the literal that is its body, so one whose body is its name does too. */
    private void findConstants() {
        for (List<ScriptMember> component : components()) {
            for (ScriptMember member : component) {
                Node body = member.definition.body();
                member.literal = body.size() == 1 && body instanceof Node.Free alias
                        ? member(alias.name()).literal
                        : body.asLiteral();
            }
        }
    }

    private List<List<ScriptMember>> components() {
        int[][] edges = members.stream()
                .map(member ->
                        member.callees.stream().mapToInt(callee -> callee.index).toArray())
                .toArray(int[][]::new);
        return Components.of(edges).stream()
                .map(component ->
                        Arrays.stream(component).mapToObj(members::get).toList())
                .toList();
    }
}
