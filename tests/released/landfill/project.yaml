# A landfill for municipal waste, built in two phases. The project and its places are fictional.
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
  name: {ja: やまぶき沢最終処分場整備事業, en: Yamabukisawa Landfill}
  proponent: {ja: やまぶき広域環境組合, en: Yamabuki Regional Waste Authority}
  assessed_on: 2026-04-01 # selects the limits in force
  fictional: true # says so on the cover: delete this line for a real project

# The coordinates are real, but all that stands at them is invented. A position is given in degrees, in a plane
# rectangular zone (X is north), or in metres east and north of the origin.
origin: {zone: 9, x_m: 44400, y_m: -20900}

site:
  boundary: {geojson: site.geojson} # in zone 9, as QGIS writes it

receptors: {geojson: receptors.geojson} # in degrees; at 1.5 m unless a feature has height_m

base_map: # lies under every map (invented: draw_base_map.py draws it)
  file: base_map.png
  world_file: base_map.pgw
  credit: {ja: 作成例用に描いた架空の地図, en: invented for this example}

weather:
  hourly: weather_synthetic.csv # synthetic: wind, solar radiation and net radiation for one year
  anemometer_height_m: 10
  latitude: 36.40 # tells day from night
  longitude: 139.60
  station: {ja: 対象事業実施区域内, en: On the site}
  source: {ja: 例示のために作成した合成データ（観測値ではない）, en: "Synthetic data made for this example, not observed"}

# Annual means, in ppm but SPM in mg/m³. Published: the means of FY2008 to FY2012 in station_annual.csv.
background: {NO2: 0.004, NOx: 0.005, SPM: 0.017}
background_one_hour: {NO2: 0.021, SPM: 0.062} # invented
background_source:
  ja: 年平均値は最終処分場に係る既往の環境影響評価書に掲載された測定値の5年間の平均、1時間値は架空の値
  en: Annual means are five-year means of measurements printed in a published assessment of a landfill; one-hour values are invented

traffic: # hourly counts by direction and class
  - id: T1
    name: {ja: 町道やまぶき線, en: Yamabuki Road}
    counts: traffic.csv # invented
    period: {ja: 平日の24時間（想定）, en: 24 hours of a weekday (assumed)}
    source: {ja: 作成例用の架空の値, en: Invented for this example}

roads: # cross-sections (invented)
  - id: yamabuki
    name: {ja: 町道やまぶき線, en: Yamabuki Road}
    bearing_deg: 150 # of its axis. Left and right are as seen looking that way.
    width_m: 6 # of the carriageway
    left_boundary_m: 4 # from the centre of the carriageway
    right_boundary_m: 5.5
    speed_km_h: 40
    gradient_percent: -2.5 # it falls along the bearing
    latitude: 36.396838019 # a position lets it predict at receptors too
    longitude: 139.604284718
    lanes: # `up` and `down` take the traffic that tables call 上り and 下り
      - {id: up, name: {ja: 上り, en: Up}, offset_m: -1.5, width_m: 3}
      - {id: down, name: {ja: 下り, en: Down}, offset_m: 1.5, width_m: 3}

air:
  station_data: # annual statistics that conversions are fitted to; the survey prints each fit
    - id: near
      name: {ja: 最寄りの一般環境大気測定局, en: The nearest monitoring station}
      files: station_annual.csv # published; the last three cells of FY2010 are back-fitted
      source: {ja: 最終処分場に係る既往の環境影響評価書に掲載された測定値, en: Measurements printed in a published assessment of a landfill}

  daily_conversion: # straight lines from the annual mean to the daily value
    NO2: {fit_to: near}
    SPM: {fit_to: near}

  machines: # exhaust gas from construction machines
    fleet: # The emission of one machine (published) and its running time (invented). examples/windfarm gives engines instead.
      - {id: dozer11, name: {ja: ブルドーザ 11t, en: Bulldozer 11 t}, nox_g_h: 391, spm_g_h: 17.0, hours_per_day: 7}
      - {id: dozer21, name: {ja: ブルドーザ 21t, en: Bulldozer 21 t}, nox_g_h: 144, spm_g_h: 4.1, hours_per_day: 7}
      - {id: dozer32, name: {ja: ブルドーザ 32t, en: Bulldozer 32 t}, nox_g_h: 52, spm_g_h: 1.5, hours_per_day: 7}
      - {id: ripper32, name: {ja: リッパ付ブルドーザ 32t, en: Ripper dozer 32 t}, nox_g_h: 52, spm_g_h: 1.5, hours_per_day: 7}
      - {id: backhoe07, name: {ja: バックホウ 0.7m³, en: Backhoe 0.7 m³}, nox_g_h: 502, spm_g_h: 21.3, hours_per_day: 7}
      - {id: backhoe08, name: {ja: バックホウ 0.8m³, en: Backhoe 0.8 m³}, nox_g_h: 76, spm_g_h: 2.1, hours_per_day: 7}
      - {id: crane25, name: {ja: ラフテレーンクレーン 25t, en: Mobile crane 25 t}, nox_g_h: 42, spm_g_h: 1.2, hours_per_day: 7}
      - {id: pump, name: {ja: コンクリートポンプ車, en: Concrete pump}, nox_g_h: 357, spm_g_h: 14.0, hours_per_day: 8}
      - {id: roller20, name: {ja: タイヤローラ 20t, en: Tyre roller 20 t}, nox_g_h: 198, spm_g_h: 8.0, hours_per_day: 6}
      - {id: improver, name: {ja: 地盤改良機, en: Soil mixer}, nox_g_h: 248, spm_g_h: 10.6, hours_per_day: 6}
      - {id: platform, name: {ja: 高所作業車, en: Aerial platform}, nox_g_h: 109, spm_g_h: 5.0, hours_per_day: 7}
    fleet_source:
      ja: 排出係数は最終処分場に係る既往の環境影響評価書の掲載値、稼働時間は架空の値
      en: Emissions printed in a published assessment of a landfill; running times invented
    sources: # areas that the machines move about in, and the height of their exhaust (invented)
      - {id: cell1, name: {ja: 第1埋立地, en: Cell 1}, height_m: 3, area: [[-170, -90], [-20, -110], [0, 110], [-150, 100]]}
      - {id: cell2, name: {ja: 第2埋立地, en: Cell 2}, height_m: 3, area: [[20, -10], [200, -10], [205, 70], [80, 140], [25, 120]]}
      - {id: plant, name: {ja: 水処理施設, en: Leachate plant}, height_m: 3, area: [[20, -125], [160, -85], [160, -35], [20, -35]]}
    schedule: machines.csv # a row for each machine at each source, a column for each month; Excel is read too
    schedule_counts: machine_hours # or machine_days (延べ台数), or machines_per_day (台/日)
    days_per_month: 22 # invented, like the hours and the phases
    working_hours: {day: [[8, 12], [13, 17]]} # the annual mean takes the weather of these hours
    phases: # each is predicted for its own worst twelve months
      - {id: first, name: {ja: 第1期, en: Phase 1}, first_month: 1, last_month: 18}
      - {id: second, name: {ja: 第2期, en: Phase 2}, first_month: 19, last_month: 34}
    no2_conversion: {method: power_law, fit_to: near}

    # What only the author can say. Whatever you leave out is marked 【要記入】 in the report.
    period:
      ja: 第1期及び第2期の工事のそれぞれについて、建設機械の稼働による影響が最大となる時期
      en: the time in each of the two phases when the machines have their greatest effect
    measures:
      - id: phasing
        in_prediction: true
        text: {ja: 埋立地を2期に分けて造成し、建設機械の稼働の集中を避ける。, en: "The cells are built in two phases, so that fewer machines work at once."}
        effect: {ja: 同じ時期の排出量が減る。, en: Less is emitted at any one time.}
      - id: upkeep
        text:
          ja: 建設機械を日常的に点検・整備し、待機中はエンジンを停止するよう作業員に周知する。
          en: Machines are inspected and serviced daily, and operators are told to stop the engine while they wait.
        effect: {ja: 不要な排出が抑えられる。, en: Needless emission is avoided.}
    avoidance: # [[id]] prints that result, so the text cannot go stale
      ja: >-
        本事業では、工事を2期に分けて建設機械の集中を避け、点検・整備とアイドリングストップを徹底する。排出量の多い第1期においても、南東側集落における二酸化窒素の年平均値への寄与率は[[air.machines.phases.first.annual.NO2.R1.share]]である。これらのことから、建設機械の排出ガスによる影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The works are split into two phases, and the machines will be serviced and not left idling. Even in the first
        phase, which emits more, they add [[air.machines.phases.first.annual.NO2.R1.share]] of the annual mean of nitrogen
        dioxide at the south-east village. Their impact is therefore judged to be reduced as far as is practicable for the proponent.

  construction_traffic:
    roads:
      - id: yamabuki # of the list `roads`
        general_traffic: T1 # of the list `traffic`
        project_traffic: {counts: construction_vehicles.csv} # invented
        land_use: suburban # built_up, suburban or open: sets how the wind falls towards the ground
        receptors: [R1]
    emission_factors:
      fiscal_year: 2027
      table: vehicle_factors.csv # published
      source: {ja: 空港に係る既往の環境影響評価書に掲載された排出係数, en: Factors printed in the assessment of an airport}
    no2_conversion: {method: power_law, fit_to: near}
    period: {ja: 工事用車両の台数が最大となる時期, en: the time when construction traffic is heaviest}
    measures:
      - id: levelling
        in_prediction: true
        text: {ja: 工程を調整し、大型車の走行を特定の時間帯に集中させない。, en: The work is scheduled so that heavy vehicles are spread over the working day.}
        effect: {ja: 排出の集中が避けられる。, en: Peaks of emission are avoided.}
      - id: driving
        text: {ja: 急発進・急加速を避け、待機中はエンジンを止めるよう運転者に指導する。, en: "Drivers are told to avoid hard acceleration and to stop their engines while they wait."}
        effect: {ja: 1台当たりの排出量が減る。, en: Each vehicle emits less.}
    avoidance:
      ja: >-
        本事業では、工事用車両の走行を平準化するとともに、運転者にエコドライブを徹底させる。これらのことから、工事用車両の走行による影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Construction traffic will be spread over the day, and drivers will be held to economical driving. Its impact is therefore judged to be
        reduced as far as is practicable for the proponent.

  dust: # from the main hourly weather (positions and numbers invented)
    working_hours: [[8, 12], [13, 17]]
    days_per_month: 22 # or one for each season
    areas: # the ground that each kind of unit (ユニット) works over; it may be concave
      - id: cell1
        name: {ja: 第1埋立地の掘削範囲, en: Excavation of cell 1}
        outline: [[-170, -90], [-20, -110], [-10, 0], [-80, 10], [-75, 105], [-150, 100]]
        work: soil_excavation # or your own: coefficients: {kind: 硬岩掘削, a: …, c: …, source: …}
        units: 3
      - id: plant
        name: {ja: 水処理施設の盛土範囲, en: Fill for the leachate plant}
        outline: [[20, -125], [160, -85], [160, -35], [20, -35]]
        work: embankment
        units: {summer: 1, autumn: 2, winter: 2} # none in a season that is left out
    routes: # the middle of the lane; every pass counts as a vehicle
      - id: haul
        name: {ja: 場内の工事用道路, en: Haul road on the site}
        path: [[-10, -20], [200, -20], [220, -141]]
        surface: watered # or unpaved, steel_plates, paved, paved_tyre_wash
        heavy_vehicles_per_day: 120
    points: # beside the project's receptors
      - {id: D1, name: {ja: 南側敷地境界, en: South boundary}, x_m: 44219.7038, y_m: -20770.4470}
      - {id: D2, name: {ja: 北側敷地境界, en: North boundary}, east_m: -134, north_m: 185}
    bare_ground: {} # how often the wind reaches Beaufort 4; {station: …} takes another station's wind
    period: {ja: 掘削及び盛土の工事が最盛期となる時期, en: the height of the excavation and filling}
    measures:
      - id: watering
        in_prediction: true
        text: {ja: 場内の工事用道路に散水する。, en: The haul road is watered.}
        effect: {ja: 車両が巻き上げる土砂が減る。, en: Vehicles raise less soil.}
      - id: cover
        text:
          ja: 造成を終えた法面は速やかに緑化し、仮置きする土砂はシートで覆う。
          en: Finished slopes are seeded at once, and stockpiles are sheeted.
        effect: {ja: 裸地の面積と存続期間が減る。, en: "Less ground lies bare, and for less time."}
      - id: strong-wind
        text:
          ja: 強風時には裸地に散水し、飛散が収まらないときは土工事を中断する。
          en: Bare ground is watered in strong wind, and earthworks stop if dust still rises.
        effect: {ja: 強風時の飛散が抑えられる。, en: Less dust is blown off the site.}
    avoidance: # [[id]] prints that result, so the text cannot go stale
      ja: >-
        砂ぼこりが立つ強さの風は全時間の[[air.dust.bare_ground.share_of_hours]]で出現するため、散水、法面の早期緑化及び仮置き土の被覆を行う。これらのことから、粉じん等による影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The wind is strong enough to raise dust in [[air.dust.bare_ground.share_of_hours]] of all hours, so the ground
        will be watered, seeded and sheeted. The impact of dust is therefore judged to be reduced as far as is
        practicable for the proponent.

  combined: # activities that run at the same time: their NOx is added, and then converted once
    cases:
      - id: works
        name: {ja: 工事の最盛期, en: Height of the works}
        parts: [machines.first, construction_traffic.yamabuki] # at R1, the one receptor that both reach
    no2_conversion: {method: power_law, fit_to: near}
    period: {ja: 建設機械の稼働と工事用車両の走行が重なる時期, en: the time when machines and construction traffic run together}
    measures:
      - id: staggering
        text: {ja: 集落に近い区域の作業と資材の搬入が同じ時期に集中しないよう、工程を調整する。, en: Work near the village is kept apart in time from the busiest deliveries.}
        effect: {ja: 影響の重なりが小さくなる。, en: The two overlap less.}
    avoidance:
      ja: 建設機械と工事用車両のそれぞれに対策を講じ、工程の調整により両者の重なりを抑える。これらのことから、複合影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Machines and traffic each have their measures, and the schedule limits their overlap. The combined impact is
        therefore judged to be reduced as far as is practicable for the proponent.
