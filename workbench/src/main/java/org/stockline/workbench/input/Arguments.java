package org.stockline.workbench.input;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.Setting;
import org.stockline.workbench.host.Commands;

/** A command's inputs and settings, as they are collected. */
public final class Arguments {
    private final List<Setting> settings = new ArrayList<>();
    private final Map<String, Supplier<byte[]>> files = new LinkedHashMap<>();
    private @Nullable String main;

    void add(List<Setting> more) {
        settings.addAll(more);
    }

    /** Adds a file under the setting of its role; without one, as the main input. */
    public Arguments addFile(@Nullable String role, String name, Supplier<byte[]> content) {
        files.put(name, content);
        if (role == null) {
            main = name;
        } else {
            settings.add(Setting.of(role, name));
        }
        return this;
    }

    public Arguments add(Setting setting) {
        settings.add(setting);
        return this;
    }

    /** Returns the contents of the files, by the names that messages and exports give them. */
    public Map<String, Supplier<byte[]>> files() {
        return Collections.unmodifiableMap(files);
    }

    public Commands.Call toCall(Function<Setting, String> wording) {
        return new Commands.Call(
                Optional.ofNullable(main),
                List.copyOf(settings),
                name -> new ByteArrayInputStream(
                        Objects.requireNonNull(files.get(name), name).get()),
                wording);
    }
}
