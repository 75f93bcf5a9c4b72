# The weather, and the air as it is without the project.

weather:
  joint_frequency: wind.csv # published, for an airport
  anemometer_height_m: 10
  station: {ja: 対象事業実施区域の近傍（想定）, en: Near the site (assumed)}
  period: {ja: 令和6年度, en: FY2024}
  source: {ja: 作成例用に他事業の出現頻度表を転用したもの, en: "The table of another project, borrowed for this example"}
  # From hourly data instead:
  #   hourly: [weather/]
  stations: # further hourly records; a prediction can take its wind from one by its id
    - id: site
      name: {ja: 対象事業実施区域内, en: On the site}
      hourly: weather_synthetic.csv # synthetic: drawn to follow wind.csv
      anemometer_height_m: 10
      source: {ja: 例示のために作成した合成データ（観測値ではない）, en: "Synthetic data made for this example, not observed"}
  climate: # monthly statistics, as JMA publishes them
    - id: nearest
      name: &nearest {ja: みどり野気象観測所, en: Midorino weather station}
      table: climate.csv # invented
      period: {ja: 令和6年, en: "2024"}
      source: {ja: 作成例用の架空の値, en: Invented for this example}
  upper_air:
    temperature: upper_air_temperature.csv # published
    wind: upper_air_wind.csv # invented
    station: {ja: 対象事業実施区域内（想定）, en: On the site (assumed)}
    period: {ja: 四季各7日間（想定）, en: Seven days in each season (assumed)}
    method: {ja: GPSゾンデによる観測（想定）, en: GPS radiosonde (assumed)}
    source:
      ja: 作成例用の値（気温は他事業の観測値を転用、風は架空）
      en: For this example, the temperatures of another project and invented winds
  abnormal_year:
    direction_counts: abnormal_year_direction.csv # published, under other years; the last year is tested
    divisor: n-1 # as that assessment did; the default, n, is the textbook test
    station: *nearest
    source: {ja: 作成例用に他事業の風向別出現回数を転用したもの（年度は架空）, en: "Counts of another project, borrowed for this example under invented years"}
    # From hourly data instead:
    #   hourly: [earlier_years.zip]
    #   weather_station: site

# A background is a number, or a statistic of air.survey, rounded to the digits that the survey reports.
# Numbers are in the unit of each standard: ppm, but SPM mg/m³, Hg µg/m³ and dioxins pg-TEQ/m³.
background: # annual means. Several stations, as in [town, site], give the mean of their means.
  NO2: {station: town}
  NOx: {station: town}
  SO2: {station: town}
  SPM: {station: town}
  Hg: {station: site}
  dioxins: {station: site}
background_one_hour: # the highest values of the survey on the site
  NO2: {station: site}
  SO2: {station: site}
  SPM: {station: site}
  HCl: {station: site}
