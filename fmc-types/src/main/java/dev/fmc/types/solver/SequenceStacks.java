package dev.fmc.types.solver;

import dev.fmc.core.Location;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The stacks along one sequence of actions: the whole term, or a pushed one.
 *
 * <p>A location is tracked from when it first matters, which may be after the last action. Until then no push or pop
 * has touched it, so its track only has to be threaded through the calls that might.
 */
public final class SequenceStacks implements PartialType.Listener {
    private static final int COST = 20;
    private static final int THREADING_COST = 90;

    private final Solver solver;
    private final LocationMap<Track> tracks = new LocationMap<>();
    /** The calls that may act on any location. */
    private List<FrameConstraint.Call> openCalls = List.of();
    /** The type: there from the start if it is imposed, and otherwise made at the end. */
    private @Nullable PartialType type;

    /** The stacks on which this sequence is called, if it is the body of a definition that is unfolded there. */
    private @Nullable SequenceStacks caller;

    private boolean finished;
    private boolean selfContained = true;
    private int clock;
    /** The time of the last action that was neither a push nor a pop. */
    private int lastCall;
    /** The time of the last call that passed over some locations, and may yet ask what they held. */
    private int lastPassed;

    /** The stack on one location. */
    private static final class Track {
        final Row start;
        Row current;
        int changed;
        /** If it changed after the last call: how many of the top entries were pushed since that call. */
        int unseen;
        /** The rows that a call may ask for, by the time at which they were replaced. */
        @Nullable
        TreeMap<Integer, Row> replaced;

        /** What is left to compare of the start and the caller's stack. */
        @Nullable
        Prefix borrowed;

        Track(Row start) {
            this.start = start;
            this.current = start;
        }

        Row at(int time) {
            Map.Entry<Integer, Row> later = replaced == null ? null : replaced.higherEntry(time);
            return later == null ? current : later.getValue();
        }
    }

    /** A body that starts with the inputs of this arrow, or with unknown stacks if there is none. */
    public SequenceStacks(Solver solver, @Nullable PartialType type) {
        this.solver = solver;
        this.type = type;
        solver.store.budget.spend(COST);
    }

    /** These stacks, as those of a sequence that will be called on the others once it has ended. */
    public SequenceStacks calledOn(@Nullable SequenceStacks stacks) {
        caller = stacks;
        return this;
    }

    public boolean hasCaller() {
        return caller != null;
    }

    /**
     * Takes the types of the inputs that are known by now from the callers. The calls would do the same, but too late to
     * spare the constraints of an unknown callee, or to blame the action that does not fit.
     */
    public void borrow(Location location) {
        SequenceStacks at = this;
        while (at.caller != null && at.borrow(location, at.caller)) {
            at = at.caller;
        }
    }

    private boolean borrow(Location location, SequenceStacks lender) {
        Track track = track(location);
        if (track.borrowed == null) {
            track.borrowed = new Prefix(track.start, lender.stack(location));
        }
        Prefix left = track.borrowed;
        Row before = left.part;
        solver.settle();
        while (solver.store.find(left.part) instanceof Row.Cell input
                && solver.split(left.whole) instanceof Row.Cell entry) {
            solver.store.location = location;
            solver.equate(input.top, entry.top);
            solver.settle();
            left.part = input.below;
            left.whole = entry.below;
        }
        return left.part != before;
    }

    public Row stack(Location location) {
        return track(location).current;
    }

    /** The stacks that are tracked, and those that the imposed type mentions. */
    public Map<Location, Row> stacks() {
        if (type != null) {
            trackAll(type);
        }
        Map<Location, Row> stacks = new LinkedHashMap<>();
        for (int i = 0; i < tracks.size(); i++) {
            stacks.put(tracks.location(i), tracks.value(i).current);
        }
        return stacks;
    }

    public void push(Location location, PartialType entry) {
        Track track = track(location);
        track.unseen = unseen(track) + 1;
        move(track, solver.push(entry, track.current), ++clock);
    }

    /**
     * Pops the top entry. If no call has seen it, only the variable that is bound will have its type. Each use of a
     * variable brings its own frame, so the type loses nothing by having none.
     */
    public void pop(Location location, Row.Cell entry) {
        Track track = track(location);
        int unseen = unseen(track);
        if (unseen > 0
                && entry.top instanceof PartialType.Function arrow
                && arrow.selfContained
                && arrow.parent == null) {
            solver.arrows.makeRigid(arrow);
        }
        track.unseen = Math.max(0, unseen - 1);
        move(track, entry.below, ++clock);
    }

    /** Replaces what is above a lower part of the stack by one entry. */
    public void replace(Location location, Row below, PartialType entry) {
        lastCall = ++clock;
        move(track(location), solver.push(entry, below), clock);
    }

    private int unseen(Track track) {
        return track.changed > lastCall ? track.unseen : 0;
    }

    /** Calls an arrow. No guess may be in force, and the solver must be settled. */
    public void call(PartialType callee, int binder) {
        PartialType.Function root = solver.arrows.root(callee);
        FrameConstraint.Call call = new FrameConstraint.Call(root, binder, ++clock);
        lastCall = clock;
        selfContained &= root.rigid;
        trackAll(root);
        LocationMap<?> touched = root.confined ? root.spans : tracks;
        for (int i = 0; i < touched.size(); i++) {
            Track track = track(touched.location(i));
            solver.store.budget.spend(root.confined || i == 0 ? 1 : THREADING_COST);
            Span span = solver.arrows.span(root, touched.location(i));
            move(track, FrameConstraint.after(solver, call, span, track.current), call.time());
        }
        if (!root.confined) {
            addOpenCall(call);
        } else if (!root.rigid) {
            lastPassed = call.time();
            solver.arrows.listen(root, location -> passOver(call, location));
        }
    }

    /** Requires one arrow to be an expansion of another: the type of a body that only calls the other. */
    static void expand(Solver solver, FrameConstraint.Call call, PartialType expansion) {
        SequenceStacks body = new SequenceStacks(solver, expansion);
        body.addOpenCall(call);
        body.finished = true;
        solver.arrows.root(expansion).derived = true;
        solver.arrows.listen(expansion, body);
        body.trackAll(call.callee());
        body.trackAll(expansion);
    }

    /** Ends the body and gives its type. */
    public PartialType finish() {
        finished = true;
        caller = null;
        if (type != null) {
            solver.arrows.listen(type, this);
            trackAll(type);
            for (int i = 0; i < tracks.size(); i++) {
                close(type, tracks.location(i), tracks.value(i));
            }
            return type;
        }
        PartialType.Function arrow = new PartialType.Function(null);
        for (int i = 0; i < tracks.size(); i++) {
            Location location = tracks.location(i);
            arrow.spans.add(location, new Span(location, tracks.value(i).start, tracks.value(i).current));
        }
        arrow.derived = true;
        arrow.confined = openCalls.isEmpty();
        arrow.selfContained = selfContained;
        // If no call will ask for its tracks, the body need not be kept.
        solver.arrows.listen(arrow, selfContained ? identity(solver, arrow) : this);
        type = arrow;
        return arrow;
    }

    @Override
    public void extendTo(Location location) {
        track(location);
    }

    static PartialType.Listener identity(Solver solver, PartialType arrow) {
        return location -> {
            Span span = solver.arrows.span(arrow, location);
            solver.equate(location, span.inputs, span.outputs);
        };
    }

    /** The callee's type has gained a frame on a location that the call left alone; the stack there must have it. */
    private void passOver(FrameConstraint.Call call, Location location) {
        Row stack = track(location).at(call.time());
        FrameConstraint.between(solver, call, solver.arrows.span(call.callee(), location), stack, stack);
    }

    private void addOpenCall(FrameConstraint.Call call) {
        if (openCalls.isEmpty()) {
            openCalls = new ArrayList<>(1);
        }
        openCalls.add(call);
        solver.arrows.listen(call.callee(), this);
    }

    private void trackAll(PartialType arrow) {
        LocationMap<Span> spans = solver.arrows.spans(solver.arrows.root(arrow));
        for (int i = 0; i < spans.size(); i++) {
            track(spans.location(i));
        }
    }

    private Track track(Location location) {
        Track track = tracks.get(location);
        if (track != null) {
            return track;
        }
        UnionFind store = solver.store;
        Reason before = store.because;
        track = new Track(new Row.Unknown());
        tracks.add(location, track);
        store.onUndo(tracks::removeLast);
        for (FrameConstraint.Call call : openCalls) {
            store.budget.spend(THREADING_COST);
            store.because = Reason.NONE;
            Row after = new Row.Unknown();
            FrameConstraint.between(solver, call, solver.arrows.span(call.callee(), location), track.current, after);
            move(track, after, call.time());
        }
        if (type != null) {
            store.because = Reason.NONE;
            Row inputs = solver.arrows.span(type, location).inputs;
            solver.equate(location, inputs, track.start);
            if (finished) {
                close(type, location, track);
            }
        }
        store.because = before;
        return track;
    }

    private void close(PartialType arrow, Location location, Track track) {
        solver.equate(location, solver.arrows.span(arrow, location).outputs, track.current);
    }

    private void move(Track track, Row row, int time) {
        Row old = track.current;
        if (lastPassed > track.changed) {
            if (track.replaced == null) {
                track.replaced = new TreeMap<>();
            }
            track.replaced.put(time, old);
        }
        track.current = row;
        track.changed = time;
        solver.store.onUndo(() -> track.current = old);
    }
}
