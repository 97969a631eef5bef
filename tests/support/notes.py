"""A listener for the engine that keeps what it is told."""


class Notes:
    """Cancels once it has been asked `patience` times."""

    def __init__(self, patience=float("inf")):
        self.patience, self.asked, self.progress, self.lines = patience, 0, [], []

    def set_progress(self, fraction):
        assert 0 <= fraction <= 1
        self.progress.append(fraction)

    def is_cancelled(self):
        self.asked += 1
        return self.asked > self.patience

    def note(self, level, text):
        self.lines.append(f"{level.value}: {text}")

    @property
    def text(self):
        return "\n".join(self.lines)
