package org.stockline.app;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.stockline.app.command.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the completion script for Bash and Zsh from the real commands. The build runs it for the archive. */
public final class Completion {
    private Completion() {}

    /** Writes {@code stockline.bash} into the folder {@code args[0]}. */
    public static void main(String[] args) throws IOException {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Terminal unused = Terminal.of(InputStream.nullInputStream(), nowhere, nowhere, false);
        // Without a command's name among the arguments, every command is loaded.
        CommandLine commands = Launcher.commandLine(unused, new String[0]);
        Path folder = Files.createDirectories(Path.of(args[0]));
        Files.writeString(
                folder.resolve("stockline.bash"),
                AutoComplete.bash("stockline", commands).replace("\r\n", "\n"));
    }
}
