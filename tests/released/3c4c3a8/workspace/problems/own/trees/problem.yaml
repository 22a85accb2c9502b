title: Trees
