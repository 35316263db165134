// Analyzes the synthetic night, and shows its figures and its spectrogram.
run("Open Demo Night");
run("Detect Sleep Cycles...", "split=first");
run("Analyze REM Microstructure...", "method=package");
run("Plot Descriptors...", "bout=1");
run("Spectrogram...");
