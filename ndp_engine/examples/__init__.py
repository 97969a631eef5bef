"""The bundled example networks."""
