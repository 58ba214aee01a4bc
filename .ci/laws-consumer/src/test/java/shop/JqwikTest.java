package shop;

import dev.fmc.dsl.TypedProgram;
import dev.fmc.laws.FmcDomain;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.domains.Domain;

class JqwikTest {
    @Property(tries = 50, seed = "0")
    @Domain(FmcDomain.class)
    boolean typedProgramsNormalize(@ForAll TypedProgram typed) {
        return typed.program().normalize().isRight();
    }
}
