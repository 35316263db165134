"""read-with-mne.py annotations|signals FILE...: prints what MNE reads, as tab-separated lines."""
import sys

import mne
import numpy as np


def read_raw(path, **options):
    if path.endswith(".vhdr"):
        return mne.io.read_raw_brainvision(path).drop_channels(options.get("exclude", []))
    read = mne.io.read_raw_bdf if path.endswith(".bdf") else mne.io.read_raw_edf
    return read(path, stim_channel=None, **options)


def annotations(path):
    # MNE has one reader for files without signals, and one for recordings.
    alone = path.endswith(("annotations.edf", ".vmrk"))
    for found in mne.read_annotations(path) if alone else read_raw(path).annotations:
        yield found["onset"], found["duration"], found["description"]


def signals(path):
    labels = read_raw(path).ch_names
    for label in labels:
        # Alone, because MNE resamples every signal to the highest rate.
        others = [other for other in labels if other != label]
        values = read_raw(path, exclude=others).get_data()[0]
        yield label, len(values), np.abs(values).mean(), *(values if path.endswith(".vhdr") else values[:8])


mne.set_log_level("ERROR")
for file in sys.argv[2:]:
    for row in {"annotations": annotations, "signals": signals}[sys.argv[1]](file):
        print(file, *row, sep="\t")
