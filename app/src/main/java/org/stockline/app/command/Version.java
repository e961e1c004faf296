package org.stockline.app.command;

import java.lang.module.ModuleDescriptor;
import java.util.Optional;
import picocli.CommandLine.IVersionProvider;

/** The version that the build gave the launcher's module. */
public final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
        ModuleDescriptor module = Version.class.getModule().getDescriptor();
        Optional<String> version = module == null ? Optional.empty() : module.rawVersion();
        return new String[] {"stockline " + version.orElse("(not run as a module)")};
    }
}
