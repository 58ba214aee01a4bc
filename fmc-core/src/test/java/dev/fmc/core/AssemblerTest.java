package dev.fmc.core;

import static dev.fmc.core.testing.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Assembler;
import dev.fmc.core.nameless.Node;
import org.junit.jupiter.api.Test;

class AssemblerTest {
    @Test
    void whatIsSharedDoesNotCountAsBuilt() {
        Assembler out = new Assembler(new Budget(Limits.defaults()));
        out.splice(Node.of(term("[a.b.c].d")));
        out.splice(Node.of(term("e.f.g")));
        assertThat(out.finish().toTerm()).isEqualTo(term("[a.b.c].d.e.f.g"));
        assertThat(out.built()).isEqualTo(2);
    }
}
