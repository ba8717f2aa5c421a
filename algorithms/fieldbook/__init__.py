"""Field data: from files as crews save them to readings between stations."""
