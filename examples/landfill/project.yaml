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
format: 2

project:
  name: {ja: やまぶき沢最終処分場整備事業, en: Yamabukisawa Landfill}
  proponent: {ja: やまぶき広域環境組合, en: Yamabuki Regional Waste Authority}
  representative: {ja: 管理者（架空）, en: Its administrator (fictional)}
  address: {ja: やまぶき町本町100番地（架空）, en: "100 Honcho, Yamabuki (fictional)"}
  assessed_on: 2026-04-01 # selects the limits in force
  fictional: true # says so on the cover: delete this line for a real project

# The coordinates are real, but all that stands at them is invented. A position is given in degrees, in a plane
# rectangular zone (X is north), or in metres east and north of the origin.
origin: {zone: 9, x_m: 44400, y_m: -20900}

site:
  boundary: {geojson: site.geojson} # in zone 9, as QGIS writes it
  boundary_points:
    - {id: south, name: {ja: 南側敷地境界, en: South boundary}, x_m: 44219.7038, y_m: -20770.4470}
    - {id: north, name: {ja: 北側敷地境界, en: North boundary}, east_m: -134, north_m: 185}

ground:
  vibration: {damping_per_m: 0.02}

zones: # one zone with no outline takes all the land
  - id: rural
    name: {ja: 用途地域の定めのない地域, en: Land with no zoning}
    noise: {type: B, request_zone: b, by_reference: true} # no type is designated, so one is borrowed (準用)
    vibration: {request_zone: 1, by_reference: true}

receptors: {geojson: receptors.geojson} # in degrees; at 1.5 m unless a feature has height_m

left_out:
  - receptors: [R1, R2, R3]
    of: [noise.construction, vibration.construction]
    reason:
      ja: いずれも敷地境界から200m以上離れており、より近い地点で影響を把握できるためである。
      en: Each is over 200 m from the boundary, and a nearer place shows the impact.

survey_points:
  - {id: S1, name: {ja: 町道沿道, en: Roadside}, east_m: 353, north_m: -333.4, road: yamabuki}
  - {id: S2, name: {ja: 区域の南側, en: South of the site}, east_m: 40, north_m: -270}

terrain: # the site lies in a valley
  method: plume_path # or half_height, or crster
  files: ground_synthetic.tif # or GSI's elevation files, in their ZIP as downloaded
  source: {ja: 作成例用に合成した地形, en: Synthetic ground made for this example}

base_map: # lies under every map (synthetic). Tiles downloaded from GSI (地理院タイル) are given in the same way.
  tiles: base_map.zip
  credit: {ja: 作成例用に描いた架空の地図, en: invented for this example}

weather:
  hourly: weather_synthetic.csv # synthetic: wind, solar radiation and net radiation for one year
  anemometer_height_m: 10
  station: {ja: 対象事業実施区域内, en: On the site}
  source: {ja: 例示のために作成した合成データ（観測値ではない）, en: "Synthetic data made for this example, not observed"}

# Annual means, in ppm but SPM in mg/m³. Published: the means of FY2008 to FY2012 in station_annual.csv.
background: {NO2: 0.004, NOx: 0.005, SPM: 0.017}
background_one_hour: {NO2: 0.021, SPM: 0.062} # invented
background_source:
  ja: 年平均値は作成例用に転用した他事業の測定値の5年間の平均、1時間値は架空の値
  en: Annual means are five-year means of measurements printed in a published assessment of a landfill; one-hour values are invented

traffic: # hourly counts by direction and class
  - id: T1
    counts: traffic.csv # invented
    period: &weekday {ja: 平日の24時間（想定）, en: 24 hours of a weekday (assumed)}
    source: {ja: 作成例用の架空の値, en: Invented for this example}

roads: # invented
  - id: yamabuki
    name: {ja: 町道やまぶき線, en: Yamabuki Road}
    path: [[220, -141], [305, -258], [675, -900]] # left and right are as seen along it
    width_m: 6 # of the carriageway
    left_boundary_m: 4 # from the centre of the carriageway
    right_boundary_m: 5.5
    speed_km_h: 40
    gradient_percent: -2.5 # it falls along the path
    latitude: 36.396838019 # of its cross-section; left out, the middle of the path
    longitude: 139.604284718
    lanes: # `up` and `down` take the traffic that tables call 上り and 下り
      - {id: up, name: {ja: 上り, en: Up}, offset_m: -1.5, width_m: 3}
      - {id: down, name: {ja: 下り, en: Down}, offset_m: 1.5, width_m: 3}
    general_traffic: T1
    construction_traffic: {counts: construction_vehicles.csv}
    air: {land_use: suburban} # built_up, suburban or open: sets how the wind falls towards the ground
    noise: {flow: steady}
    vibration: {pavement: asphalt, roughness_mm: 5, ground: sand}

works: # air, dust, noise and vibration each find their worst time in the one schedule. Invented unless marked.
  begins: 2027-04-01
  schedule: machines.csv # a row for each machine in each area, a column for each month; Excel is read too
  schedule_counts: machine_hours # or machine_days (延べ台数), or machines_per_day (台/日)
  days_per_month: 22
  working_hours: {day: [8-12, 13-17]} # the annual mean takes the weather of these hours
  phases: # each is predicted for its own worst time
    - {id: first, name: {ja: 第1期, en: Phase 1}, first_month: 1, last_month: 18}
    - {id: second, name: {ja: 第2期, en: Phase 2}, first_month: 19, last_month: 34}
  fleet: {table: fleet.csv} # any list can be a table, in CSV or Excel. Its emissions are published.
  fleet_source:
    ja: 排出係数は作成例用に転用した他事業の値、その他は架空の値
    en: Emissions printed in a published assessment of a landfill; the rest invented
  areas:
    - {id: cell1, name: {ja: 第1埋立地, en: Cell 1}, exhaust_height_m: 3, outline: [[-170, -90], [-20, -110], [0, 110], [-150, 100]]}
    - {id: cell2, name: {ja: 第2埋立地, en: Cell 2}, exhaust_height_m: 3, outline: [[20, -10], [200, -10], [205, 70], [80, 140], [25, 120]]}
    - {id: plant, name: {ja: 水処理施設, en: Leachate plant}, exhaust_height_m: 3, outline: [[20, -125], [160, -85], [160, -35], [20, -35]]}
  routes: # the middle of the lane; every pass counts as a vehicle
    - id: haul
      name: {ja: 場内の工事用道路, en: Haul road on the site}
      path: [[-10, -20], [200, -20], [220, -141]]
      surface: unpaved # until the measure `watering`
      traffic_of: yamabuki # the heavy vehicles of that road's construction traffic

air:
  station_data: # annual statistics that conversions are fitted to; the survey prints each fit
    - id: near
      name: {ja: 最寄りの一般環境大気測定局, en: The nearest monitoring station}
      files: station_annual.csv # published; the last three cells of FY2010 are back-fitted
      source: {ja: 作成例用に他事業の測定値を転用したもの, en: Measurements printed in a published assessment of a landfill}

  daily_conversion: # straight lines from the annual mean to the daily value
    NO2: {fit_to: near}
    SPM: {fit_to: near}

  machines: # exhaust gas from the machines of `works`
    no2_conversion: {method: power_law, fit_to: near}
    one_hour:
      no2_conversion: # left out, all NOx counts as NO2
        method: exponential
        ozone_ppm: {all: 0.023} # published for a wind farm, by day in class D: take yours from the nearest station
        source: {ja: 作成例用に他事業の設定値を転用したもの, en: "A value of another project, borrowed for this example"}

    # What only the author can say. Whatever you leave out is marked 【要記入】 in the report.
    period:
      ja: 第1期及び第2期の工事のそれぞれについて、建設機械の稼働による影響が最大となる時期
      en: the time in each of the two phases when the machines have their greatest effect
    avoidance: # [[id]] prints that result, so the text cannot go stale
      ja: >-
        本事業では、工事を2期に分けて建設機械の集中を避け、点検・整備とアイドリングストップを徹底する。二酸化窒素の年平均値への寄与率は、敷地境界外の最大地点で、第1期が[[air.machines.phases.first.annual.NO2.max.share]]、第2期が[[air.machines.phases.second.annual.NO2.max.share]]と予測する。これらのことから、建設機械の排出ガスによる影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The works are split into two phases, and the machines will be serviced and not left idling. At the point of maximum
        they add [[air.machines.phases.first.annual.NO2.max.share]] of the annual mean of nitrogen dioxide in the first phase, and
        [[air.machines.phases.second.annual.NO2.max.share]] in the second. Their impact is therefore judged to be reduced as far as is practicable for the proponent.

  construction_traffic:
    emission_factors:
      fiscal_year: 2027
      table: vehicle_factors.csv # published
      source: {ja: 作成例用に他事業の排出係数を転用したもの, en: Factors printed in the assessment of an airport}
    no2_conversion: {method: power_law, fit_to: near}
    period: {ja: 工事用車両の台数が最大となる時期, en: the time when construction traffic is heaviest}
    avoidance:
      ja: >-
        本事業では、工事用車両の走行を平準化するとともに、運転者にエコドライブを徹底させる。これらのことから、工事用車両の走行による影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Construction traffic will be spread over the day, and drivers will be held to economical driving. Its impact is therefore judged to be
        reduced as far as is practicable for the proponent.

  dust: # from the earthworks and routes of `works`, in the main hourly weather
    bare_ground: {} # how often the wind reaches Beaufort 4; {station: …} takes another station's wind
    period: {ja: 季節ごとに、土工事が最盛期となる月, en: the month of each season in which the earthworks are at their height}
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
        parts: [machines.first, construction_traffic.yamabuki] # at the receptors that both reach
    no2_conversion: {method: power_law, fit_to: near}
    period: {ja: 建設機械の稼働と工事用車両の走行が重なる時期, en: the time when machines and construction traffic run together}
    avoidance:
      ja: 建設機械と工事用車両のそれぞれに対策を講じ、工程の調整により両者の重なりを抑える。これらのことから、複合影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Machines and traffic each have their measures, and the schedule limits their overlap. The combined impact is
        therefore judged to be reduced as far as is practicable for the proponent.

noise:
  survey: # synthetic levels, at `survey_points`
    method:
      ja: JIS Z 8731に準拠し、24時間連続して測定したものと想定した。
      en: The levels are taken to have been measured for 24 hours on end, following JIS Z 8731.
    points:
      - {id: S1, levels: survey/noise_roadside.csv, period: *weekday, source: &synthetic {ja: 合成データ, en: Synthetic data}}
      - {id: S2, levels: survey/noise_quiet.csv, period: *weekday, source: *synthetic}
  construction:
    levels_source: &invented {ja: 作成例用の架空の値, en: Invented for this example}
    period: &loudest {ja: 第1期及び第2期のそれぞれで影響が最大となる時期, en: the time of the greatest impact in each phase}
    avoidance:
      ja: 本事業では、工事を2期に分けて建設機械の集中を避け、点検・整備を徹底する。南側の農家では第1期に騒音レベルが[[noise.construction.receptors.first.R4.increase]]増加するため、待機中のエンジン停止を作業員に周知する。これらのことから、影響は事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The works are split into two phases, and the machines will be serviced. As the level at the farmhouse rises by
        [[noise.construction.receptors.first.R4.increase]] in the first, none will be left idling. The impact is therefore judged to be
        reduced as far as is practicable for the proponent.
  construction_traffic:
    period: {ja: 工事用車両の台数が最大となる時期, en: the time when construction traffic is heaviest}
    avoidance:
      ja: 本事業では、工事用車両の走行を平準化し、急発進・急加速を避ける。これらのことから、影響は事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Construction traffic will be spread over the day, and driven gently. The impact is therefore judged to be
        reduced as far as is practicable for the proponent.

vibration:
  daytime: 8-19 # under the request limits; the prefecture sets it (invented)
  survey: # synthetic levels, at `survey_points`
    method:
      ja: JIS Z 8735に準拠し、24時間連続して測定したものと想定した。
      en: The levels are taken to have been measured for 24 hours on end, following JIS Z 8735.
    points:
      - id: S1
        levels: survey/vibration_roadside.csv
        dominant_frequencies_hz: [20, 25, 20, 20, 25, 20, 16, 20, 25, 20] # one for each pass of a heavy vehicle
        period: *weekday
        source: *synthetic
      - {id: S2, levels: survey/vibration_quiet.csv, period: *weekday, source: *synthetic}
  construction:
    levels_source: *invented
    period: *loudest
    avoidance:
      ja: 本事業では、工事を2期に分けて建設機械の集中を避け、点検・整備を徹底する。これらのことから、影響は事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The works are split into two phases, and the machines will be serviced. The impact is therefore judged to be
        reduced as far as is practicable for the proponent.
  construction_traffic:
    period: {ja: 工事用車両の台数が最大となる時期, en: the time when construction traffic is heaviest}
    avoidance:
      ja: 本事業では、工事用車両の走行を平準化し、急発進・急加速を避ける。これらのことから、影響は事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Construction traffic will be spread over the day, and driven gently. The impact is therefore judged to be
        reduced as far as is practicable for the proponent.

measures: # each stands in the sections that it serves. One with `changes` is predicted with and without.
  - id: phasing
    serves: [air.machines, noise.construction, vibration.construction]
    in_prediction: true
    text: {ja: 埋立地を2期に分けて造成し、建設機械の稼働の集中を避ける。, en: "The cells are built in two phases, so that fewer machines work at once."}
    effect: {ja: 同じ時期に生じる排出ガス、騒音及び振動が減る。, en: "Less exhaust, noise and vibration arise at any one time."}
  - id: controlled
    serves: [air.machines]
    text: {ja: 措置前の排出係数が最も大きいバックホウ（0.7m³）を、二次排出ガス対策型とする。, en: "The 0.7 m³ backhoe, which would emit most, is replaced by one with tier 2 emission control."}
    effect: {ja: 大気汚染物質の排出量が減る。, en: Less is emitted.}
    changes: # the engine is invented
      works: {fleet: [{id: backhoe07, air: {nox_g_h: null, spm_g_h: null, rated_power_kw: 104, fuel_l_kwh: 0.175, tier: tier2}}]}
  - id: upkeep
    serves: [air.machines, noise.construction, vibration.construction]
    text:
      ja: 建設機械を日常的に点検・整備し、待機中はエンジンを停止するよう作業員に周知する。
      en: Machines are inspected and serviced daily, and operators are told to stop the engine while they wait.
    effect: {ja: 不要な排出ガス、騒音及び振動の発生が抑えられる。, en: "Needless exhaust, noise and vibration are avoided."}
  - id: levelling
    serves: [air.construction_traffic, noise.construction_traffic, vibration.construction_traffic]
    in_prediction: true
    text: {ja: 工程を調整し、大型車の走行を特定の時間帯に集中させない。, en: The work is scheduled so that heavy vehicles are spread over the working day.}
    effect: {ja: 影響の集中が避けられる。, en: Peaks are avoided.}
  - id: driving
    serves: [air.construction_traffic, noise.construction_traffic, vibration.construction_traffic]
    text: {ja: 急発進・急加速を避け、待機中はエンジンを止めるよう運転者に指導する。, en: "Drivers are told to avoid hard acceleration and to stop their engines while they wait."}
    effect: {ja: 1台当たりの排出ガス、騒音及び振動が小さくなる。, en: "Each vehicle emits less, and is quieter."}
  - id: watering
    serves: [air.dust]
    text: {ja: 場内の工事用道路に散水する。, en: The haul road is watered.}
    effect: {ja: 車両が巻き上げる土砂が減る。, en: Vehicles raise less soil.}
    changes: {works: {routes: [{id: haul, surface: watered}]}}
  - id: cover
    serves: [air.dust]
    text:
      ja: 造成を終えた法面は速やかに緑化し、仮置きする土砂はシートで覆う。
      en: Finished slopes are seeded at once, and stockpiles are sheeted.
    effect: {ja: 裸地の面積と存続期間が減る。, en: "Less ground lies bare, and for less time."}
  - id: strong-wind
    serves: [air.dust]
    text:
      ja: 強風時には裸地に散水し、飛散が収まらないときは土工事を中断する。
      en: Bare ground is watered in strong wind, and earthworks stop if dust still rises.
    effect: {ja: 強風時の飛散が抑えられる。, en: Less dust is blown off the site.}
  - id: staggering
    serves: [air.combined]
    text: {ja: 集落に近い区域の作業と資材の搬入が同じ時期に集中しないよう、工程を調整する。, en: Work near the village is kept apart in time from the busiest deliveries.}
    effect: {ja: 影響の重なりが小さくなる。, en: The two overlap less.}

statement: # makes the report a whole statement. Each of these chapters is generated; `text` is the author's Markdown.
  chapters:
    - {id: proponent}
    - {id: project, text: {ja: text/purpose.md, en: text/purpose.en.md}}
    - {id: selection}
    - {id: assessment}
    - {id: measures}
    - {id: follow_up}
    - {id: summary}
  conclusion:
    ja: 環境保全措置を確実に実施し、その効果を事後調査により確認する。これらのことから、本事業による環境への影響は、事業者の実行可能な範囲内で回避又は低減されているものと評価する。
    en: >-
      The measures will be carried out, and their effect confirmed. The impact of the project
      is therefore judged to be avoided or reduced as far as is practicable for the proponent.

follow_up:
  - id: air
    sections: [air.machines, air.dust]
    item: {ja: 二酸化窒素の1時間値及び降下ばいじん量, en: One-hour values of nitrogen dioxide and dust fall}
    receptors: R4
    time: {ja: 第1期の最盛期の1か月間, en: One month at the height of the first phase}
    method: {ja: 化学発光法による連続測定及びダストジャーによる捕集, en: By chemiluminescence and with a dust jar}
    reason:
      ja: 二酸化窒素の予測に用いたオゾン濃度が想定値であるため、また、散水の効果が天候によって変わるため。
      en: The prediction of nitrogen dioxide rests on an assumed ozone, and the effect of watering depends on the weather.
