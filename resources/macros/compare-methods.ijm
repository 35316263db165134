// Prints the phasic share of each bout by both variants of the method.
recording = getArgument();
if (recording == "")
    recording = File.openDialog("Choose a recording");
run("Open EDF Recording...", "open=&recording");
methods = newArray("package", "paper");
for (m = 0; m < methods.length; m++) {
    run("Analyze REM Microstructure...", "method=" + methods[m]);
    for (row = 0; row < Table.size("REM bouts"); row++)
        print(methods[m] + ", bout " + (row + 1) + ": " + Table.getString("pct_phasic", row, "REM bouts") + " % phasic");
}
