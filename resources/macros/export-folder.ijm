// Writes the annotations of each EDF file in a folder into its subfolder "annotations".
// Each recording needs its scoring inside it or beside it.
folder = getArgument();
if (folder == "")
    folder = getDirectory("Choose a folder of recordings");
names = getFileList(folder);
for (i = 0; i < names.length; i++) {
    if (endsWith(toLowerCase(names[i]), ".edf")) {
        recording = folder + "/" + names[i];
        target = folder + "/annotations/" + names[i];
        run("Open EDF Recording...", "open=&recording");
        run("Analyze REM Microstructure...", "split=first");
        run("Export EDF+ Annotations...", "save=&target layers=substages,cycles");
        run("Close Recording");
    }
}
