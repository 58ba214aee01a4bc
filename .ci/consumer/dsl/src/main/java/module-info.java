module shop {
    requires dev.fmc.dsl;
}
