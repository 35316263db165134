// Analyzes one recording in an ImageJ that has no display:
//   java -Djava.awt.headless=true -Dplugins.dir=. -jar ij.jar -batch headless.ijm night.edf
recording = getArgument();
folder = call("org.remscope.imagej.Headless.analyze", "open=&recording no_plots");
print(File.openAsString(folder + "/summary.csv"));
