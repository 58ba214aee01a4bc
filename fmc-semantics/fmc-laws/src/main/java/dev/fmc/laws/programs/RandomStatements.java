package dev.fmc.laws.programs;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.laws.drafts.Action;
import dev.fmc.laws.drafts.TermDraft;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Writes phrases that leave the main stack as it was, or that add to it in a block that is free to. */
record RandomStatements(ProgramBlock block) {
    /** The kinds of statement, with their odds in a usual program and in a dense one. */
    enum Form {
        BIND(3, 2),
        COMPUTE(10, 80),
        SELECT(2, 10),
        LEAVE(2, 0),
        WRITE(4, 1),
        ASSIGN(4, 1),
        LOOKUP(3, 1),
        READ(2, 1),
        DROP(1, 0),
        DEFINE(1, 0),
        CALL(4, 1),
        BRANCH(2, 0),
        NEST(4, 11),
        STORE_AND_LOAD(2, 0),
        LOCAL_CELL(1, 0),
        SHUFFLE(1, 0),
        LOOP(3, 0);

        final int usual;
        final int dense;

        Form(int usual, int dense) {
            this.usual = usual;
            this.dense = dense;
        }
    }

    /** A few statements; in a block that is free, about as many as there is room for. */
    void some() {
        some(block.isFree ? 99 : 45);
    }

    /** Statements, each with this chance of another after it. */
    void some(int percent) {
        ProgramPlan plan = block.plan;
        Supplier<Boolean> next = () -> {
            boolean more = plan.room > 0 && block.choices.chance(percent);
            if (more) {
                write(plan.statements.draw(this::isPossible).orElseThrow());
            }
            return more;
        };
        block.choices.group(() -> {
            for (boolean more = true; more; ) {
                more = block.choices.part(next);
            }
        });
    }

    private boolean isPossible(Form form) {
        ProgramPlan plan = block.plan;
        return switch (form) {
            case BIND, DROP -> true;
            case COMPUTE -> plan.hasOperators;
            case SELECT -> plan.hasConditional();
            case LEAVE -> block.isFree;
            case NEST -> block.isFree && !plan.isScript && block.mayNest();
            case WRITE -> !any(plan.outputs).isEmpty();
            case ASSIGN, LOOKUP, STORE_AND_LOAD -> !any(plan.cells).isEmpty();
            case READ -> !any(plan.inputs).isEmpty();
            case DEFINE -> block.mayNest();
            case CALL -> !block.callees(results -> true).isEmpty();
            case BRANCH -> plan.hasConditional() && block.mayNest();
            case LOCAL_CELL -> !plan.cells.isEmpty();
            case SHUFFLE -> plan.isScript;
            case LOOP -> plan.isScript && block.mayNest();
        };
    }

    private ProgramBlock write(Form form) {
        ProgramPlan plan = block.plan;
        Choices choices = block.choices;
        RandomExpressions expressions = new RandomExpressions(block);
        return switch (form) {
            case BIND -> bind(plan.values(1 + choices.weighted(6, 3, 2, 1, 1), 1));
            case COMPUTE -> {
                Operator operator = plan.operators.draw(any -> true).orElseThrow();
                expressions.apply(operator, choices.weighted(5, 5, 1));
                while (plan.room > 0 && choices.chance(25)) {
                    operator = expressions.extend(operator);
                }
                yield keep(operator.type().outputs());
            }
            case SELECT -> {
                Type type = choices.chance(40) ? Type.B : plan.valueType(1);
                expressions.select(type, choices.below(2));
                yield keep(MemoryType.of(type));
            }
            case NEST -> nest();
            case STORE_AND_LOAD -> storeAndLoad(block.recent(any(plan.cells)));
            case LEAVE -> block.value(plan.valueType(3));
            case WRITE -> write(choices.pick(any(plan.outputs)));
            case ASSIGN -> assign(block.recent(any(plan.cells)));
            case LOOKUP -> use(expressions.peek(block.recent(any(plan.cells))));
            case READ -> {
                Location input = block.recent(any(plan.inputs));
                yield use(block.bind(input, requireNonNull(plan.inputs.get(input))));
            }
            case DROP -> {
                Type type = plan.valueType(1);
                yield block.value(type).pop(Location.MAIN, ProgramBlock.UNUSED, type);
            }
            case DEFINE -> {
                Arrow type = plan.functionType(2);
                yield block.pushBlock(type).bindAll(MemoryType.of(type));
            }
            case CALL -> call(block.recent(block.callees(results -> true)));
            case BRANCH -> {
                Arrow type =
                        Arrow.of(plan.values(choices.weighted(4, 1), 0), plan.values(choices.weighted(4, 2, 1), 0));
                block.pushAll(type.inputs());
                expressions.branch(type, 2);
                yield keep(type.outputs());
            }
            case LOCAL_CELL -> localCell(choices.pick(List.copyOf(plan.cells.keySet())));
            case SHUFFLE -> keep(new RandomLoops(block).generic());
            case LOOP -> new RandomLoops(block).loop(MemoryType.empty());
        };
    }

    ProgramBlock call(String function) {
        Arrow type = (Arrow) requireNonNull(block.scope.get(function));
        new RandomExpressions(block).call(function, 1);
        return keep(MemoryType.of(Location.MAIN, type.outputs().stack(Location.MAIN)));
    }

    /** Pushes several values and then pops them, now and then with statements between. */
    private ProgramBlock bind(MemoryType values) {
        block.pushAll(values);
        boolean wasFree = block.isFree;
        block.isFree = false;
        some(20);
        block.isFree = wasFree;
        List<String> latest = block.bindAll(values).variables(type -> true);
        latest.stream()
                .limit(values.entries().size())
                .filter(name -> !block.plan.recursive.contains(name))
                .forEach(this::use);
        return block;
    }

    /** Results are mostly left on the stack where they may be, since a fault shows only in a value that is seen. */
    private ProgramBlock keep(MemoryType results) {
        return block.isFree && block.choices.chance(92) ? block : block.bindAll(results);
    }

    private ProgramBlock use(String variable) {
        return block.isFree && block.choices.chance(55) ? block.push(Location.MAIN, variable) : block;
    }

    private ProgramBlock write(Location output) {
        Type type = block.plan.declared.getOrDefault(output, false)
                ? block.plan.valueType(0)
                : requireNonNull(block.plan.outputs.get(output));
        return block.push(output, block.held(type));
    }

    /** {@code c<u>.[v]c}, or an update, in which the new value is computed while the cell is empty. */
    private ProgramBlock assign(Location cell) {
        Type type = requireNonNull(block.plan.cells.get(cell));
        if (block.choices.chance(30)) {
            block.bind(cell, type);
            block.cells.remove(cell);
            List<Action> value = block.held(type);
            block.cells.add(cell);
            return block.push(cell, value);
        }
        List<Action> value = block.held(type);
        return block.pop(cell, ProgramBlock.UNUSED, type).push(cell, value);
    }

    /** A store, something that may well change the cell unseen, and a load. */
    private ProgramBlock storeAndLoad(Location cell) {
        assign(cell);
        Form between = block.choices.pick(List.of(Form.CALL, Form.BRANCH, Form.NEST, Form.LOOP, Form.ASSIGN));
        write(isPossible(between) ? between : Form.BIND);
        return use(new RandomExpressions(block).peek(cell));
    }

    /** Free statements, some pushes deep. Each push is run, left as a result, or made an arm of a branch. */
    private ProgramBlock nest() {
        ProgramBlock inner = new ProgramBlock(block.plan, block.scope, block.cells, true, block.depth - 1);
        if (inner.mayNest() && block.choices.chance(40)) {
            new RandomStatements(inner).nest();
        } else {
            new RandomStatements(inner).some(85);
        }
        Type written = new TermDraft(block.scope, List.of(inner.actions), List.of(), List.of())
                .annotated(false)
                .map(draft -> draft.types().get(0))
                .orElse(null);
        int use = block.choices.weighted(2, 1, block.plan.hasConditional() ? 5 : 0);
        if (use == 1 || !(written instanceof Arrow type)) {
            return block.push(Location.MAIN, inner.actions);
        } else if (use == 0) {
            return block.push(Location.MAIN, inner.actions).force(type);
        }
        return arm(inner, type);
    }

    /** A branch between a block of this type and a new one. */
    ProgramBlock arm(ProgramBlock inner, Arrow type) {
        boolean first = block.choices.chance(50);
        (first ? block.push(Location.MAIN, inner.actions) : block).pushBlock(type);
        if (!first) {
            block.push(Location.MAIN, inner.actions);
        }
        // A fault in an arm shows only if the arm is taken.
        Literal taken = Literal.of(!first);
        boolean known = block.plan.palette.literalsOf(Type.B).contains(taken) && block.choices.chance(35);
        return (known ? block.push(taken) : new RandomExpressions(block).condition(2)).branch(type);
    }

    /** A new entry on the location of a cell, which hides any that is there until it is popped. */
    private ProgramBlock localCell(Location cell) {
        Type type = requireNonNull(block.plan.cells.get(cell));
        block.push(cell, block.held(type));
        boolean isNew = block.cells.add(cell);
        some(65);
        if (isNew) {
            block.cells.remove(cell);
        }
        return use(block.bind(cell, type));
    }

    private List<Location> any(Map<Location, Type> locations) {
        return block.usable(locations, type -> true);
    }
}
