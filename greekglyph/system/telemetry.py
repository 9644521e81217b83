"""Keeping libraries from reporting on the user."""

import os


def turn_off_telemetry() -> None:
    """For this process and those that it starts.

    ONNX Runtime stores a device id and queues events for Microsoft as soon as it is imported,
    before its own switch can be called. Only this variable, set earlier, prevents that.
    """
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"
