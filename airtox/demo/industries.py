"""What the made-up state's industries emit. The codes are real; the amounts are invented."""

from typing import NamedTuple

ORGANICS = {
    "Acetaldehyde": "75-07-0",
    "Acrolein": "107-02-8",
    "Acrylonitrile": "107-13-1",
    "Benzene": "71-43-2",
    "Benzo(a)pyrene": "50-32-8",
    "1,3-Butadiene": "106-99-0",
    "Chloroform": "67-66-3",
    "Cumene": "98-82-8",
    "Ethylbenzene": "100-41-4",
    "Ethylene glycol": "107-21-1",
    "Ethylene oxide": "75-21-8",
    "Formaldehyde": "50-00-0",
    "Hexane": "110-54-3",
    "Methanol": "67-56-1",
    "Methyl isobutyl ketone": "108-10-1",
    "Methyl methacrylate": "80-62-6",
    "Methylene chloride": "75-09-2",
    "Naphthalene": "91-20-3",
    "Phenol": "108-95-2",
    "Propionaldehyde": "123-38-6",
    "Styrene": "100-42-5",
    "Tetrachloroethylene": "127-18-4",
    "Toluene": "108-88-3",
    "Trichloroethylene": "79-01-6",
    "Triethylamine": "121-44-8",
    "2,2,4-Trimethylpentane": "540-84-1",
    "Vinyl chloride": "75-01-4",
    "Xylenes": "1330-20-7",
}
POLLUTANTS = ORGANICS | {
    "Ammonia": "7664-41-7",
    "Arsenic": "7440-38-2",
    "Beryllium": "7440-41-7",
    "Cadmium": "7440-43-9",
    "Chlorine": "7782-50-5",
    "Chromium": "7440-47-3",
    "Chromium (VI)": "18540-29-9",
    "Cobalt": "7440-48-4",
    "Hydrochloric acid": "7647-01-0",
    "Hydrogen fluoride": "7664-39-3",
    "Hydrogen sulfide": "7783-06-4",
    "Lead": "7439-92-1",
    "Manganese": "7439-96-5",
    "Mercury": "7439-97-6",
    "Nickel": "7440-02-0",
    "Selenium": "7782-49-2",
    "Sulfuric acid": "7664-93-9",
    "VOC": "VOC",
}


class Vent(NamedTuple):
    """A kind of release point and its median size."""

    release_type: str
    height_ft: float
    diameter_ft: float = 0
    velocity_ft_s: float = 0
    temperature_f: float = 0
    side_ft: float = 0


TALL = Vent("stack", 230, 11, 60, 320)
HOT = Vent("stack", 80, 4, 50, 380)
ENGINE = Vent("stack", 42, 2, 85, 750)
ROOF = Vent("stack", 42, 2.2, 45, 85)
CAPPED = Vent("capped", 30, 1.5, 30, 85)
WALL = Vent("horizontal", 22, 1.2, 30, 80)
FLARE = Vent("flare", 70)
LEAKS = Vent("fugitive", 14, side_ft=70)
SHED = Vent("volume", 22, side_ft=80)
GROUND = Vent("area", 5, side_ft=320)


class Process(NamedTuple):
    scc: str
    vent: Vent
    median_lb_yr: dict[str, float]  # the most often reported first


class Industry(NamedTuple):
    name: str
    naics: str
    share: float  # of the state's facilities, relative
    mean_stacks: float
    fence_ft: float
    processes: list[Process]  # a facility's release points take these in turn


# fmt: off
INDUSTRIES = [
    Industry("Foundry", "331511", 8, 4, 450, [
        Process("30400301", HOT, {"VOC": 5000, "Manganese": 45, "Lead": 14, "Benzene": 60, "Nickel": 3,
                                  "Chromium": 0.6, "Arsenic": 0.3, "Cadmium": 0.3, "Mercury": 1.5}),
        Process("30400331", ROOF, {"VOC": 9000, "Phenol": 500, "Benzene": 45, "Formaldehyde": 40,
                                   "Toluene": 180, "Triethylamine": 120, "Naphthalene": 25}),
        Process("30400320", SHED, {"VOC": 1200, "Manganese": 3, "Benzene": 9, "Phenol": 50, "Lead": 0.8}),
    ]),
    Industry("Plating Shop", "332813", 10, 2, 160, [
        Process("30901018", ROOF, {"Chromium (VI)": 0.02, "Sulfuric acid": 9, "Hydrochloric acid": 60}),
        Process("30901068", CAPPED, {"Nickel": 0.3, "Hydrochloric acid": 30, "Cobalt": 0.01}),
        Process("40100205", WALL, {"VOC": 300, "Trichloroethylene": 90}),
    ]),
    Industry("Pulp Mill", "322110", 4, 7, 1500, [
        Process("30700110", TALL, {"VOC": 90000, "Methanol": 28000, "Hydrochloric acid": 16000,
                                   "Formaldehyde": 2400, "Acetaldehyde": 1800, "Hydrogen sulfide": 4000,
                                   "Manganese": 35, "Benzene": 200, "Nickel": 12, "Lead": 8}),
        Process("30700106", HOT, {"VOC": 9000, "Methanol": 2200, "Acetaldehyde": 450, "Formaldehyde": 300,
                                  "Hydrogen sulfide": 900, "Naphthalene": 40}),
        Process("30700121", GROUND, {"VOC": 60000, "Methanol": 30000, "Acetaldehyde": 700, "Ammonia": 6000,
                                     "Chloroform": 160}),
    ]),
    Industry("Sawmill", "321113", 10, 2.5, 700, [
        Process("10200901", HOT, {"VOC": 2400, "Formaldehyde": 110, "Acrolein": 20, "Benzene": 70,
                                  "Hydrochloric acid": 400, "Manganese": 18, "Styrene": 30, "Arsenic": 0.3}),
        Process("30700898", ROOF, {"VOC": 40000, "Methanol": 2000, "Acetaldehyde": 260, "Formaldehyde": 70,
                                   "Propionaldehyde": 20}),
    ]),
    Industry("Boat Works", "336612", 8, 3, 260, [
        Process("31401517", ROOF, {"VOC": 12000, "Styrene": 8000, "Methyl methacrylate": 300}),
        Process("31401512", ROOF, {"VOC": 5000, "Styrene": 2600, "Methyl methacrylate": 700, "Toluene": 90}),
    ]),
    Industry("Refinery", "324110", 3, 10, 1100, [
        Process("30600106", HOT, {"VOC": 5000, "Hexane": 900, "Formaldehyde": 60, "Benzene": 8, "Nickel": 2,
                                  "Ammonia": 1800, "Toluene": 6}),
        Process("30600801", LEAKS, {"VOC": 30000, "Benzene": 320, "Toluene": 800, "Xylenes": 700,
                                    "Hexane": 1100, "Ethylbenzene": 140, "2,2,4-Trimethylpentane": 380,
                                    "Naphthalene": 40, "1,3-Butadiene": 25, "Cumene": 20}),
        Process("30600904", FLARE, {"VOC": 14000, "Benzene": 50, "Hydrogen sulfide": 350, "Hexane": 160,
                                    "1,3-Butadiene": 12}),
    ]),
    Industry("Power Station", "221112", 6, 3, 1600, [
        Process("10100202", TALL, {"VOC": 30000, "Hydrochloric acid": 26000, "Sulfuric acid": 15000,
                                   "Hydrogen fluoride": 5000, "Mercury": 12, "Arsenic": 18, "Selenium": 160,
                                   "Nickel": 45, "Lead": 28, "Chromium": 25, "Manganese": 70,
                                   "Beryllium": 1.4, "Cadmium": 3}),
        Process("20100201", HOT, {"VOC": 7000, "Formaldehyde": 1100, "Ammonia": 16000, "Toluene": 240,
                                  "Acetaldehyde": 75, "Xylenes": 120, "Benzene": 22, "Acrolein": 12}),
    ]),
    Industry("Sterilizer", "561910", 3, 2, 240, [
        Process("31502001", ROOF, {"VOC": 160, "Ethylene oxide": 45, "Ethylene glycol": 20}),
        Process("31502001", LEAKS, {"VOC": 30, "Ethylene oxide": 12}),
    ]),
    Industry("Asphalt Plant", "324121", 13, 1.8, 600, [
        Process("30500205", Vent("stack", 40, 3.8, 65, 260), {
            "VOC": 2200, "Formaldehyde": 130, "Benzene": 18, "Toluene": 9, "Naphthalene": 4, "Xylenes": 10,
            "Hexane": 40, "Nickel": 0.4, "Benzo(a)pyrene": 0.0005}),
        Process("30500214", LEAKS, {"VOC": 300, "Xylenes": 1.4, "Toluene": 0.6, "Formaldehyde": 0.3,
                                    "Benzene": 0.2}),
    ]),
    Industry("Dry Cleaner", "812320", 8, 1, 60, [
        Process("40100103", WALL, {"Tetrachloroethylene": 160}),
    ]),
    Industry("Cabinet Shop", "337110", 13, 3, 220, [
        Process("40201901", ROOF, {"VOC": 7000, "Toluene": 700, "Xylenes": 420, "Methanol": 240,
                                   "Methyl isobutyl ketone": 190, "Ethylbenzene": 70, "Formaldehyde": 4}),
        Process("40201901", CAPPED, {"VOC": 1500, "Toluene": 150, "Xylenes": 80, "Methanol": 50}),
    ]),
    Industry("Landfill", "562212", 6, 2, 900, [
        Process("50100402", GROUND, {"VOC": 8000, "Toluene": 700, "Xylenes": 260, "Hydrogen sulfide": 240,
                                     "Benzene": 30, "Vinyl chloride": 25, "Methylene chloride": 130,
                                     "Tetrachloroethylene": 70, "Ethylbenzene": 90}),
        Process("50100410", FLARE, {"VOC": 700, "Hydrochloric acid": 1100, "Toluene": 25, "Mercury": 0.05}),
    ]),
    Industry("Compressor Station", "486210", 8, 3, 500, [
        Process("20200254", ENGINE, {"VOC": 3000, "Formaldehyde": 600, "Acetaldehyde": 95, "Acrolein": 55,
                                     "Methanol": 30, "Benzene": 5, "Hexane": 13, "1,3-Butadiene": 3}),
    ]),
    Industry("Chemical Works", "325199", 6, 5, 650, [
        Process("30199999", ROOF, {"VOC": 8000, "Methanol": 1900, "Toluene": 600, "Ammonia": 700,
                                   "Acrylonitrile": 14, "Hydrochloric acid": 150, "Chlorine": 12,
                                   "Methylene chloride": 200}),
        Process("30180001", LEAKS, {"VOC": 2400, "Methanol": 600, "Toluene": 220, "Ethylene glycol": 70,
                                    "1,3-Butadiene": 8}),
        Process("30190099", FLARE, {"VOC": 1800, "Methanol": 140, "Toluene": 40}),
    ]),
]
# fmt: on

PROCESSES = [process for industry in INDUSTRIES for process in industry.processes]
