"""The publications that the working of a sizing cites."""

BRYLA = "Bryła"
ATSAGORTSYAN = "Atsagortsyan 1948"

REFERENCES = {
    BRYLA: (
        "Bryła, S. Wyznaczenie uzbrojenia w słupach ściskanych mimośrodkowo o przekroju "
        "prostokątnym."
    ),
    ATSAGORTSYAN: (
        "Ацагорцян, З. А. (1948). Определение оптимального сечения железобетонных плит с учетом "
        "влияния изменения их собственного веса."
    ),
}
"""In full. Thullie's stands in every rule set."""


def thullie(sections: str) -> str:
    return f"Thullie 1915, {sections}"
