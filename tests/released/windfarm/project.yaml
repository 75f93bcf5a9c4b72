# A wind farm of five turbines on a ridge. The project and its places are fictional.
#
# Where a figure comes from:
#   published    printed in a Japanese assessment
#   back-fitted  not legible there, and chosen to reproduce its results
#   invented     made up for this example
#   synthetic    drawn at random by a script
# Replace every one of them with your own.
#
# Any text can be plain, or {ja: …, en: …} for both editions.
format: 1

project:
  name: {ja: かざみ高原風力発電事業, en: Kazami Highland Wind Farm}
  proponent: {ja: かざみ風力開発株式会社, en: Kazami Wind Development Co.}
  assessed_on: 2026-04-01 # selects the limits in force
  fictional: true # says so on the cover: delete this line for a real project

# Positions are metres east and north of an origin of your choice, here the middle turbine. (invented)
# The turbines stand at [-700, 260], [-350, 150], [0, 0], [340, 170] and [680, 330].
site:
  boundary: [[-860, 160], [-380, -20], [0, -170], [400, 10], [850, 230], [760, 490], [0, 190], [-780, 430]]

receptors: # at 1.5 m unless height_m is given
  # 560 m SSE of the middle turbine (published)
  - {id: R1, name: {ja: 南側住宅, en: South house}, east_m: 214.3, north_m: -517.4}
  - {id: R2, name: {ja: 南西側集落, en: South-west village}, east_m: -820, north_m: -520}
  - {id: R3, name: {ja: 北側牧場, en: North farm}, east_m: -120, north_m: 860}

weather:
  hourly: weather_synthetic.csv # synthetic: drawn to follow wind_rose.csv
  anemometer_height_m: 10 # back-fitted
  latitude: 39.90 # tells day from night
  longitude: 141.30
  station: {ja: 対象事業実施区域内, en: On the site}
  source: {ja: 例示のために作成した合成データ（観測値ではない）, en: "Synthetic data made for this example, not observed"}

background: {NO2: 0.002, NOx: 0.003, SPM: 0.012} # annual means, in ppm but SPM in mg/m³ (invented)
background_one_hour: {NO2: 0.014, SPM: 0.055} # invented
background_source: {ja: 作成例用の架空の値, en: Invented for this example}

traffic: # hourly counts by direction and class
  - id: T1
    name: {ja: 県道かざみ高原線, en: Kazami Highland Road}
    counts: traffic.csv # invented
    period: {ja: 平日の24時間（想定）, en: 24 hours of a weekday (assumed)}
    source: {ja: 作成例用の架空の値, en: Invented for this example}

roads: # cross-sections (invented)
  - id: kazami
    name: {ja: 県道かざみ高原線, en: Kazami Highland Road}
    bearing_deg: 80 # of its axis. Left and right are as seen looking that way.
    width_m: 6 # of the carriageway
    left_boundary_m: 4.5 # from the centre of the carriageway
    right_boundary_m: 4.5
    speed_km_h: 40
    gradient_percent: 3.5 # it climbs along the bearing
    east_m: 220 # a position lets it predict at receptors too
    north_m: -545
    lanes: # `up` and `down` take the traffic that tables call 上り and 下り
      - {id: up, name: {ja: 上り, en: Up}, offset_m: -1.5, width_m: 3}
      - {id: down, name: {ja: 下り, en: Down}, offset_m: 1.5, width_m: 3}

air:
  daily_conversion: # from the annual mean to the daily value, by the road manual's formula
    NO2: {road_manual: 2012}
    SPM: {road_manual: 2012}

  machines: # exhaust gas from construction machines
    fleet: # The emission follows from the engine; or give nox_g_h and spm_g_h, as examples/landfill does. (invented)
      - {id: backhoe, name: {ja: バックホウ 0.8m³, en: Backhoe 0.8 m³}, rated_power_kw: 104, fuel_l_kwh: 0.175, tier: tier2, hours_per_day: 6.5}
      - {id: dozer, name: {ja: ブルドーザ 21t, en: Bulldozer 21 t}, rated_power_kw: 152, fuel_l_kwh: 0.175, tier: tier2, hours_per_day: 6.5}
      - {id: pump, name: {ja: コンクリートポンプ車, en: Concrete pump}, rated_power_kw: 199, fuel_l_kwh: 0.078, tier: uncontrolled, hours_per_day: 7}
      - {id: crane, name: {ja: 大型クレーン 550t, en: Crane 550 t}, rated_power_kw: 400, fuel_l_kwh: 0.050, tier: tier1, hours_per_day: 6}
      - {id: rough, name: {ja: クレーン 25t, en: Crane 25 t}, rated_power_kw: 193, fuel_l_kwh: 0.103, tier: tier2, hours_per_day: 6}
    fleet_source: {ja: 作成例用の架空の値, en: Invented for this example}
    sources: # points or areas (invented; the height is back-fitted)
      - {id: T1, name: {ja: 1号機, en: No. 1}, east_m: -700, north_m: 260, height_m: 1}
      - {id: T2, name: {ja: 2号機, en: No. 2}, east_m: -350, north_m: 150, height_m: 1}
      - {id: T3, name: {ja: 3号機, en: No. 3}, east_m: 0, north_m: 0, height_m: 1}
      - {id: T4, name: {ja: 4号機, en: No. 4}, east_m: 340, north_m: 170, height_m: 1}
      - {id: T5, name: {ja: 5号機, en: No. 5}, east_m: 680, north_m: 330, height_m: 1}
      - {id: yard, name: {ja: 積替場, en: Yard}, area: [[-210, 40], [-130, 10], [-110, 70], [-190, 100]], height_m: 1}
    schedule: machines.csv # a row for each machine at each source, a column for each month; Excel is read too
    schedule_counts: machines_per_day # or machine_days (延べ台数), or machine_hours
    days_per_month: 22 # invented, like the hours
    working_hours:
      day: [[8, 12], [13, 17]]
      night: [[22, 2]] # blades are unloaded at night
    # A rose with mean speeds, in one stability class. Delete it, and each shift takes its own hours of `weather`.
    wind_rose:
      table: wind_rose.csv # published, like the class
      stability: D
      anemometer_height_m: 10 # back-fitted
      source: &published {ja: 風力発電所に係る既往の環境影響評価書の掲載値, en: Printed in a published assessment of a wind farm}
    interpolate_sectors: true # smooth between the 16 directions, in tables and maps alike
    no2_conversion:
      method: exponential # 指数近似モデルI
      ozone_ppm: # published
        wind: {day_unstable: 0.028, day_neutral: 0.023, night_neutral: 0.013, night_stable: 0.010}
        calm: {day_unstable: 0.015, day_neutral: 0.013, night_neutral: 0.008, night_stable: 0.007}
      source: *published

    # What only the author can say. Whatever you leave out is marked 【要記入】 in the report.
    period: {ja: 建設機械の稼働による影響が最大となる時期, en: the time when the machines have their greatest effect}
    measures:
      - id: in-turn
        in_prediction: true
        text:
          ja: 風力発電機の造成・基礎工事を順次行い、土工には二次排出ガス対策型の建設機械を用いる。
          en: The turbine sites are prepared in turn, and the earth is moved by tier 2 machines.
        effect: {ja: 同じ時期の排出量が減る。, en: Less is emitted at any one time.}
      - id: idling
        text: {ja: 待機中の建設機械はエンジンを停止する。, en: Engines are stopped while machines wait.}
        effect: {ja: 不要な排出が抑えられる。, en: Needless emission is avoided.}
    avoidance: # [[id]] prints that result, so the text cannot go stale
      ja: >-
        本事業では、工事を順次行って建設機械の集中を避け、排出ガス対策型の機械を用いる。南側住宅における二酸化窒素の寄与濃度は、年平均値で[[air.machines.phases.works.annual.NO2.R1.contribution]]である。これらのことから、建設機械の排出ガスによる影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The sites are worked in turn, by machines with emission control. At the south house they add
        [[air.machines.phases.works.annual.NO2.R1.contribution]] to the annual mean of nitrogen dioxide. Their impact is
        therefore judged to be reduced as far as is practicable for the proponent.

  construction_traffic:
    roads:
      - id: kazami # of the list `roads`
        general_traffic: T1 # of the list `traffic`
        project_traffic: {counts: construction_vehicles.csv} # invented
        land_use: open # built_up, suburban or open: sets how the wind falls towards the ground
        receptors: [R1]
    emission_factors:
      fiscal_year: 2027
      table: vehicle_factors.csv # published
      source: {ja: 空港に係る既往の環境影響評価書に掲載された排出係数, en: Factors printed in the assessment of an airport}
    no2_conversion: {method: road_manual}
    period: {ja: 工事用車両の台数が最大となる時期, en: the time when construction traffic is heaviest}
    measures:
      - id: levelling
        in_prediction: true
        text: {ja: 工程を調整し、大型車の走行を特定の時間帯に集中させない。, en: The work is scheduled so that heavy vehicles are spread over the working day.}
        effect: {ja: 排出の集中が避けられる。, en: Peaks of emission are avoided.}
      - id: sharing
        text: {ja: 作業員の通勤には乗り合いを奨励する。, en: "Workers are encouraged to share their journeys."}
        effect: {ja: 走行台数が減る。, en: Fewer vehicles run.}
    avoidance:
      ja: >-
        本事業では、工事用車両の走行を平準化するとともに、通勤時の乗り合いを進める。これらのことから、工事用車両の走行による影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Construction traffic will be spread over the day, and workers will share their journeys. Its impact is therefore judged to be
        reduced as far as is practicable for the proponent.

  dust: # positions and numbers invented
    seasonal_wind: # already tallied for the working hours. Leave it out, and give working_hours, to use hourly wind.
      table: seasonal_wind.csv # published, for an airport
      anemometer_height_m: 10 # invented
      source:
        ja: 空港に係る既往の環境影響評価書に掲載された昼間の季節別の風（作成例用に転用）
        en: Daytime wind by season from the assessment of an airport, borrowed for this example
    days_per_month: {spring: 22, summer: 22, autumn: 22} # no earthworks in the snow
    areas: # the ground that each kind of unit (ユニット) works over
      - id: yard3
        name: {ja: 3号機ヤード, en: Yard of turbine 3}
        outline: [[-40, -35], [40, -35], [40, 35], [-40, 35]]
        work: soil_excavation
        units: 2
      - id: spoil
        name: {ja: 土捨場, en: Spoil bank}
        outline: [[-420, 40], [-280, 0], [-260, 70], [-400, 110]]
        work: embankment
        units: 1
    routes: # the middle of the lane; every pass counts as a vehicle
      - id: ridge
        name: {ja: 管理用道路, en: Ridge road}
        path: [[-700, 260], [-350, 150], [0, 0], [340, 170], [680, 330]]
        surface: unpaved
        heavy_vehicles_per_day: 60
      - id: access
        name: {ja: 町道, en: Town road}
        path: [[0, 0], [150, -300], [150, -800]]
        surface: paved_tyre_wash
        heavy_vehicles_per_day: {spring: 80, summer: 240, autumn: 80} # foundations are poured in summer
    receptors: [R1, R2] # left out, all of the project's
    points:
      - {id: D1, name: {ja: 町道の道路端, en: Edge of the town road}, east_m: 154, north_m: -700}
    period: {ja: 土工事及び基礎工事が最盛期となる時期, en: the height of the earthworks and foundation works}
    measures:
      - id: tyre-wash
        in_prediction: true
        text: {ja: 工事区域の出口でタイヤを洗浄する。, en: Tyres are washed at the exit from the works.}
        effect: {ja: 町道に持ち出される土砂が減る。, en: Less soil is carried onto the town road.}
      - id: compaction
        text:
          ja: 切土及び盛土の表面は速やかに転圧し、乾燥時には散水する。
          en: Cut and filled ground is rolled at once, and watered in dry weather.
        effect: {ja: 粉じんの発生が抑えられる。, en: Less dust rises.}
    avoidance:
      ja: タイヤの洗浄、転圧及び散水により粉じんの発生を抑える。これらのことから、粉じん等による影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Tyre washing, rolling and watering hold the dust down. Its impact is therefore judged to be reduced as far as is
        practicable for the proponent.
