package org.stockline.app;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import org.stockline.app.command.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the completion script for Bash and Zsh from the real commands. The build runs it for the archive. */
public final class Completion {
    private Completion() {}

    /** Writes {@code stockline.bash} into the folder {@code args[0]}. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Terminal unused = Terminal.of(InputStream.nullInputStream(), nowhere, nowhere, false);
        Method commandLine = Launcher.class.getDeclaredMethod("commandLine", Terminal.class, String[].class);
        commandLine.setAccessible(true);
        // Without a command's name among the arguments, every command is loaded.
        CommandLine commands = (CommandLine) commandLine.invoke(null, unused, new String[0]);
        Path folder = Files.createDirectories(Path.of(args[0]));
        Files.writeString(
                folder.resolve("stockline.bash"),
                AutoComplete.bash("stockline", commands).replace("\r\n", "\n"));
    }
}
