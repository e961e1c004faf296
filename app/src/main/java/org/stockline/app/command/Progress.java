package org.stockline.app.command;

import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, shown only to a person who is watching. Any thread may move it. */
final class Progress implements AutoCloseable {
    private static final int STEPS = 1000;

    private final @Nullable ProgressBar bar;

    Progress(Terminal terminal, String task) {
        this.bar = terminal.interactive()
                ? new ProgressBarBuilder()
                        .setTaskName(task)
                        .setInitialMax(STEPS)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(200)
                        .clearDisplayOnFinish()
                        .build()
                : null;
    }

    /** Shows the share of the work that is done, from 0 to 1. */
    void moveTo(double share) {
        if (bar != null) {
            bar.stepTo(Math.round(share * STEPS));
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
        }
    }
}
