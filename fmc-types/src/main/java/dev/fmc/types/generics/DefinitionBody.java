package dev.fmc.types.generics;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Location;
import dev.fmc.core.Position;
import dev.fmc.core.Type;
import dev.fmc.core.script.Declaration;
import dev.fmc.types.errors.Place;
import dev.fmc.types.inference.BodyCopy;
import dev.fmc.types.inference.Constraints;
import dev.fmc.types.solver.PartialType;
import dev.fmc.types.solver.SequenceStacks;
import dev.fmc.types.solver.SolutionReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One copy of a definition's body in an {@link Attempt}. */
final class DefinitionBody extends BodyCopy {
    final Attempt attempt;
    final ScriptMember member;
    /** The copies that belong to the same instance of a recursive group. */
    private final Map<ScriptMember, DefinitionBody> siblings;

    private final List<Call> calls = new ArrayList<>(2);
    private @Nullable Typing typing;

    /** A call of another copy, or else at a type that is an instance of a typing. */
    private record Call(
            ScriptMember callee,
            @Nullable DefinitionBody body,
            @Nullable PartialType type,
            @Nullable Typing typing) {}

    DefinitionBody(Attempt attempt, ScriptMember member) {
        this(attempt, member, member.group().recursive ? new HashMap<>(2) : Map.of());
    }

    private DefinitionBody(Attempt attempt, ScriptMember member, Map<ScriptMember, DefinitionBody> siblings) {
        super(member.definition.body());
        this.attempt = attempt;
        this.member = member;
        this.siblings = siblings;
        attempt.bodies.add(this);
        if (member.group().recursive && !attempt.isAlone(member)) {
            siblings.put(member, this);
            type = attempt.solver.arrows.recursive(attempt.task.policy() == UnfoldingPolicy.QUICK);
        }
    }

    void calledOn(SequenceStacks stacks) {
        callerStacks = stacks;
    }

    PartialType type() {
        return requireNonNull(type);
    }

    @Override
    protected Callee instance(String name, Constraints constraints) {
        ScriptMember callee = attempt.outline.member(name);
        if (attempt.isAlone(callee)) {
            return call(callee, attempt.inOwnGroup(callee), null);
        }
        DefinitionBody body = siblings.get(callee);
        if (body != null) {
            calls.add(new Call(callee, body, null, null));
            return new Callee(body.type, null);
        } else if (callee.group == member.group) {
            body = new DefinitionBody(attempt, callee, siblings);
        } else if (attempt.task.policy().unfolds(callee)) {
            body = new DefinitionBody(attempt, callee);
        } else {
            Typing known = attempt.typingFor(callee, constraints);
            return call(callee, attempt.instanceOf(known), known);
        }
        calls.add(new Call(callee, body, null, null));
        return new Callee(null, body);
    }

    private Callee call(ScriptMember callee, PartialType instance, @Nullable Typing general) {
        calls.add(new Call(callee, null, instance, general));
        return new Callee(instance, null);
    }

    /** Reads the type. Copies may call each other, so each does this before any reads the rest. */
    Typing readType(SolutionReader reader) {
        Type found = reader.type(type());
        attempt.budget.checkSize(found.size());
        attempt.budget.spend(found.size());
        typing = new Typing(member, found, attempt.outline);
        return typing;
    }

    void readRest(SolutionReader reader) {
        Typing own = requireNonNull(typing);
        own.annotations = annotations(reader);
        for (Call call : calls) {
            Typing callee = call.body == null ? call.typing : call.body.typing;
            own.uses.add(new Typing.Use(
                    call.callee,
                    reader.type(call.body == null ? requireNonNull(call.type) : call.body.type()),
                    callee));
        }
    }

    @Override
    protected @Nullable Type typeOf(String name) {
        return attempt.outline.member(name).onlyType();
    }

    @Override
    protected @Nullable Declaration declaration(Location location) {
        return location.isMain() ? null : attempt.outline.script.declaration(location);
    }

    @Override
    protected Place place(Position position) {
        return Place.in(member.definition, position);
    }

    @Override
    protected String definition() {
        return member.name();
    }

    @Override
    protected boolean isOfPrelude(String name) {
        return !attempt.outline.member(name).own;
    }
}
