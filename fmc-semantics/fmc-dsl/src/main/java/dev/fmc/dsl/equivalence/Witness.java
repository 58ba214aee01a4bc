package dev.fmc.dsl.equivalence;

import dev.fmc.core.Term;
import dev.fmc.dsl.MachineVerdict;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import io.vavr.collection.Seq;
import io.vavr.collection.SortedMap;

/** What tells two terms apart: the parts of a {@link MachineVerdict.Distinguished}. */
public record Witness(
        SortedMap<String, Term> valuation, Memory inputs, Seq<MachineVerdict.Probe> probes, Run left, Run right) {}
